const assert = require('node:assert/strict');
const fs = require('node:fs');
const { estimateDrainsUs } = require('../../dist/lib/ports/port');
const { withMachine, errorWith, microseconds, nextTurn } = require('./support/machine');

/** Stands in for an open port of serialport's binding. */
class Line {
  log = [];

  read(buffer) {
    return new Promise((resolve, reject) => {
      this.receive = (...bytes) => resolve({ bytesRead: Buffer.from(bytes).copy(buffer) });
      this.hangUp = () => reject(errorWith('EBADF'));
    });
  }

  async write(buffer) {
    if (this.fault) throw errorWith(this.fault);
    this.log.push(buffer.toString('hex'));
  }

  async drain() {
    this.log.push('drain');
  }

  async close() {
    this.log.push('close');
    this.hangUp();
    if (this.fault) throw errorWith(this.fault);
  }
}

const write = (...bytes) => ({ type: 'uart-write', bytes: Uint8Array.from(bytes) });
const read = (count) => ({ type: 'uart-read', count });

describe('UART', () => {
  let machine, line, refusal, losses;
  withMachine((fresh) => {
    [machine, refusal, losses] = [fresh, undefined, []];
    const open = async (options) => {
      if (refusal) throw new Error(refusal);
      return (line = Object.assign(new Line(), { options }));
    };
    machine.modules.serialport = { SerialPort: { binding: { open } } };
  });
  const open = (path = '/dev/ttyUSB0') =>
    machine.open({ uart: { path, baud: 9600 } }, ({ message }) => losses.push(message));

  it('drains each write, and does not take a close for a loss', async () => {
    const port = await open();
    await port.run([write(0x0f, 0x01), write(0x41)]);
    await port.close();
    assert.deepEqual(line.options, { path: machine.path('/dev/ttyUSB0'), baudRate: 9600 });
    assert.deepEqual(line.log, ['0f01', 'drain', '41', 'drain', 'close']);
    assert.deepEqual(losses, []);
  });

  it('paces by the clock what fits the FIFO of a built-in port, and tells what the other drains cost', async () => {
    const port = await open('/dev/serial0');
    const transfers = [write(1, 2, 3), write(...new Array(9).fill(0)), write(4)];
    const start = microseconds();
    await port.run(transfers);
    assert.ok(microseconds() - start >= (13 * 10e6) / 9600);
    assert.deepEqual(line.log, ['010203', '00'.repeat(9), 'drain', '04']);
    const onUsb = (await open()).info;
    assert.equal(estimateDrainsUs(transfers, onUsb), 3 * estimateDrainsUs(transfers, port.info));
    assert.ok(estimateDrainsUs(transfers, port.info) >= 4000);
  });

  it('takes a read of no bytes for a hang-up, and does not read again', async () => {
    machine.put('at-its-end');
    const fd = fs.openSync(machine.path('at-its-end'));
    let reads = 0;
    const poller = { once: (event, listener) => setImmediate(listener, (reads++, null)) };
    machine.modules.serialport.SerialPort.binding.open = async () => ({
      fd,
      poller,
      close: async () => fs.closeSync(fd),
    });
    await open('/dev/ttyAMA0');
    for (let n = 0; n < 10; n++) await nextTurn();
    assert.equal(reads, 1);
    assert.match(losses.join(), /^\/dev\/ttyAMA0 has hung up.*login shell/);
  });

  it('leaves the name of a Windows port as it is', async () => {
    await open('COM3');
    assert.equal(line.options.path, 'COM3');
  });

  it('blames the login shell, not the group, for a port that belongs to tty', async () => {
    const { statSync } = fs;
    fs.statSync = () => ({ gid: 5 });
    refusal = 'Error: Permission denied, cannot open';
    const opening = open('/dev/serial0').finally(() => (fs.statSync = statSync));
    await assert.rejects(opening, { message: /^A login shell runs on.*raspi-config/, status: { key: 'loginShell' } });
  });

  it('waits for the wire even if the adapter reports a drain at once', async () => {
    const port = await open();
    const start = microseconds();
    await port.run([write(...new Array(24).fill(0))]);
    assert.ok(microseconds() - start >= 25000);
  });

  it('drops what came before the question, and gathers an answer that comes in pieces', async () => {
    const port = await open();
    line.receive(9, 9);
    await nextTurn();
    await port.run([write(0xfe)]);
    const answer = port.run([read(2), read(1)]);
    line.receive(1);
    await nextTurn();
    line.receive(2, 3);
    assert.deepEqual(await answer, [1, 2, 3]);
  });

  it('gives up on a module that does not answer', async () => {
    await assert.rejects((await open()).run([read(1)]), /No answer on \/dev\/ttyUSB0.*RX.*9600 baud/);
  });

  it('reports an adapter that is pulled, also to a read', async () => {
    const answer = (await open()).run([read(1)]);
    line.hangUp();
    await assert.rejects(answer, /\/dev\/ttyUSB0 has gone away/);
    assert.deepEqual(losses, ['/dev/ttyUSB0 has gone away. Plug the serial adapter back in']);
  });

  it('can be opened again after a write and the close have failed', async () => {
    const port = await open();
    line.fault = 'EIO';
    await assert.rejects(port.run([write(1)]), /\/dev\/ttyUSB0 has gone away/);
    await port.close();
    await port.open(() => {});
    await port.run([write(2)]);
    assert.deepEqual(line.log, ['02', 'drain']);
  });

  const REFUSALS = [
    ['/dev/serial0', 'Error: No such file or directory, cannot open', /not enabled.*\/dev\/serial0.*raspi-config/],
    ['/dev/ttyUSB0', 'Error: No such file or directory, cannot open', /no \/dev\/ttyUSB0. Plug/],
    ['/dev/ttyUSB0', 'Error: Permission denied, cannot open', /No permission for \/dev\/ttyUSB0.*dialout group/],
    ['/dev/ttyUSB0', 'Error Resource temporarily unavailable Cannot lock port', /\/dev\/ttyUSB0 is in use/],
    ['/dev/ttyUSB0', 'Error: Operation not permitted, cannot open', /container.*\/dev\/ttyUSB0/],
    ['/tmp/notes', 'Error: Inappropriate ioctl for device setting custom baud rate', /notes is not a serial port/],
  ];
  for (const [path, text, message] of REFUSALS) {
    it(`explains "${text}" for ${path}`, async () => {
      refusal = text;
      await assert.rejects(open(path), message);
    });
  }

  it('says what to install', async () => {
    machine.modules = {};
    await assert.rejects(open(), /serialport is not installed.*\/dev\/ttyUSB0.*npm install serialport/);
  });
});
