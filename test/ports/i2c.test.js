const assert = require('node:assert/strict');
const fs = require('node:fs');
const { scanBus } = require('../../dist/lib/ports/child/i2c-scan');
const { withMachine, fakeKoffi, errorWith, wait } = require('./support/machine');

const write = (...bytes) => ({ type: 'i2c-write', bytes: Uint8Array.from(bytes) });

describe('I2C', () => {
  let machine;
  withMachine((fresh) => (machine = fresh).put('/dev/i2c-1'));
  const open = (address = 0x27, bus = 1) => machine.open({ i2c: { bus, address } });

  describe('through i2c-bus', () => {
    let log, faults, opened, held, smbusQuick;
    beforeEach(() => {
      [log, faults, opened, held, smbusQuick] = [[], {}, 0, {}, true];
      const transfer = (number, act) => (address, length, buffer, done) => {
        log.push(`${address.toString(16)} ${act(buffer)}`);
        const finish = () => done(faults[address] ? errorWith(faults[address]) : null, length);
        (held[number] ?? new Promise(setImmediate)).then(finish);
      };
      machine.modules['i2c-bus'] = {
        openSync(number) {
          opened++;
          return {
            i2cWrite: transfer(number, (buffer) => buffer.toString('hex')),
            i2cRead: transfer(number, (buffer) => buffer.fill(0xa5) && 'read'),
            i2cFuncs: (done) => done(null, { smbusQuick }),
            writeQuick(address, bit, done) {
              log.push(`${address.toString(16)} empty ${bit ? 'read' : 'write'}`);
              // As i2c-bus reports EREMOTEIO from an SMBus call.
              if (faults[address] === 'EREMOTEIO') done(Object.assign(errorWith(''), { errno: 121 }));
              else done(faults[address] ? errorWith(faults[address]) : null);
            },
            closeSync: () => opened--,
          };
        },
      };
    });

    it('opens without a byte on the bus, writes, reads and closes', async () => {
      const port = await open();
      assert.deepEqual(log, []);
      const part = { type: 'i2c-write', bytes: Uint8Array.of(1, 2, 3, 4).subarray(1, 3) };
      assert.deepEqual(await port.run([part, { type: 'i2c-read' }]), [0xa5]);
      assert.deepEqual(log, ['27 0203', '27 read']);
      await port.close();
      assert.equal(opened, 0);
    });

    it("tells the bus's clock where the system does", async () => {
      assert.deepEqual((await open(0x20)).info, {});
      machine.put('/sys/bus/i2c/devices/i2c-1/of_node/clock-frequency', Buffer.of(0, 0x06, 0x1a, 0x80));
      assert.deepEqual((await open(0x21)).info, { i2cHz: 400000 });
    });

    it('gives the displays on a bus one update each, in turn', async () => {
      const ports = [await open(0x20), await open(0x21), await open(0x22)];
      await Promise.all(
        ports.map(async (port) => {
          await port.run([write(1), wait(100), write(2)]);
          await port.run([write(3)]);
        }),
      );
      assert.deepEqual(log, ['20 01', '20 02', '21 01', '21 02', '22 01', '22 02', '20 03', '21 03', '22 03']);
    });

    it('leaves the bus to others during a long wait', async () => {
      const [first, second] = [await open(0x20), await open(0x21)];
      await Promise.all([first.run([write(1), wait(100000), write(2)]), second.run([write(3)])]);
      assert.deepEqual(log, ['20 01', '21 03', '20 02']);
    });

    it('does not let one bus hold up another', async () => {
      machine.put('/dev/i2c-3');
      const [blocked, free] = [await open(0x27, 1), await open(0x27, 3)];
      let unblock;
      held[1] = new Promise((resolve) => (unblock = resolve));
      const pending = blocked.run([write(1), write(2)]);
      await free.run([write(3), write(4)]);
      assert.deepEqual(log, ['27 01', '27 03', '27 04']);
      unblock();
      await pending;
    });

    const FAULTS = {
      EREMOTEIO: /^Nothing answers at 0x3F on I2C bus 1.*i2cdetect -y 1/,
      ENXIO: /^Nothing answers at 0x3F/,
      EBUSY: /^0x3F on I2C bus 1 is in use by a kernel driver/,
      ETIMEDOUT: /^I2C bus 1 is blocked.*0x3F/,
      EPROTO: /^Cannot use 0x3F on I2C bus 1: EPROTO/,
    };
    for (const [code, message] of Object.entries(FAULTS)) {
      it(`explains ${code}, and passes the bus on`, async () => {
        faults[0x3f] = code;
        await assert.rejects((await open(0x3f)).run([write(1), write(2)]), { message });
        await (await open()).run([write(3)]);
        assert.deepEqual(log, ['3f 01', '27 03']);
      });
    }

    it('refuses a second display at an address until the first has closed', async () => {
      const first = await open();
      await assert.rejects(open(), /0x27 on I2C bus 1 is in use by another display/);
      await first.close();
      await open();
    });

    it('frees the bus when the pins beside it cannot be had', async () => {
      const gpio = { driver: 'auto', lines: [{ pin: 4, signal: 'backlight', start: 'high' }] };
      await assert.rejects(machine.open({ i2c: { bus: 1, address: 0x27 }, gpio }), /GPIO 4/);
      assert.equal(opened, 0);
      await open();
    });

    const setClock = (hz) => {
      const clock = Buffer.alloc(4);
      clock.writeUInt32BE(hz);
      machine.put('/sys/bus/i2c/devices/i2c-1/of_node/clock-frequency', clock);
    };
    const written = () => log.map((line) => Buffer.from(line.slice(3), 'hex'));

    for (const hz of [undefined, 10_000, 100_000, 1_000_000]) {
      it(`cuts a long write to what ${hz ?? 'unknown'} Hz carry within a second, each piece with its prefix`, async () => {
        if (hz) setClock(hz);
        const data = Buffer.from(Array.from({ length: 20000 }, (_, n) => n % 251));
        await (await open()).run([{ ...write(0x40, ...data), prefix: 0x40 }]);
        for (const piece of written()) {
          assert.ok(piece.length <= 8192 && ((piece.length + 1) * 9) / (hz ?? 10_000) < 0.6, `${piece.length} bytes`);
          assert.deepEqual([piece[0], piece.length % 2], [0x40, 1]);
        }
        assert.deepEqual(Buffer.concat(written().map((piece) => piece.subarray(1))), data);
      });
    }

    it('sends a kilobyte in one piece at 100 kHz, and adds nothing to pieces without a prefix', async () => {
      setClock(100_000);
      await (await open()).run([write(...Buffer.alloc(1025, 7)), write(...Buffer.alloc(9000, 7))]);
      assert.equal(written()[0].length, 1025);
      assert.deepEqual(Buffer.concat(written()), Buffer.alloc(10025, 7));
    });

    it('tries a second chip within its own turn, and carries on without it', async () => {
      const attempt = (address) => ({ type: 'i2c-try', address, bytes: Uint8Array.of(8) });
      const [port, other] = [await open(), await open(0x20)];
      faults = { 0x30: 'EREMOTEIO', 0x31: 'EBUSY', 0x32: 'ETIMEDOUT' };
      const [values] = await Promise.all([
        port.run([attempt(0x62), attempt(0x30), attempt(0x31), write(1)]),
        other.run([write(2)]),
      ]);
      assert.deepEqual(values, [1, 0, 0]);
      assert.deepEqual(log, ['62 08', '30 08', '31 08', '27 01', '20 02']);
      await assert.rejects(port.run([attempt(0x32)]), /blocked/);
      assert.equal(opened, 2);
    });

    it("scans with empty writes, reads where an EEPROM may be, and tells of a driver's addresses", async () => {
      faults = { 0x20: 'EREMOTEIO', 0x21: 'EBUSY' };
      const found = await scanBus(machine.system, 1, [0x20, 0x21, 0x3e, 0x50]);
      assert.deepEqual(found, { addresses: [0x3e, 0x50], held: [0x21], skipped: [] });
      assert.deepEqual(log, ['20 empty write', '21 empty write', '3e empty write', '50 read']);
      assert.equal(opened, 0);
    });

    it('never reads 0x3E, even on an adapter without empty writes', async () => {
      smbusQuick = false;
      const found = await scanBus(machine.system, 1, [0x27, 0x3e]);
      assert.deepEqual(found, { addresses: [0x27], held: [], skipped: [0x3e] });
      assert.deepEqual(log, ['27 read']);
    });

    it("does not scan in the middle of a display's update", async () => {
      const update = (await open()).run([write(1), write(2), write(3)]);
      while (log.length === 0) await new Promise(setImmediate);
      await Promise.all([scanBus(machine.system, 1, [0x27]), update]);
      assert.deepEqual(log, ['27 01', '27 02', '27 03', '27 empty write']);
    });

    it('does not report a blocked or missing bus as empty', async () => {
      faults[0x20] = 'ETIMEDOUT';
      await assert.rejects(scanBus(machine.system, 1, [0x20]), /blocked/);
      await assert.rejects(scanBus(machine.system, 2, [0x20]), /not enabled/);
    });
  });

  describe('through koffi', () => {
    it('selects the address with I2C_SLAVE, then writes and reads the device', async () => {
      const calls = [];
      machine.modules.koffi = fakeKoffi((fd, ...call) => calls.push(call));
      machine.put('/dev/i2c-1', '..Z');
      const values = await (await open()).run([write(0x41, 0x42), { type: 'i2c-read' }]);
      assert.deepEqual(calls, [[0x0703, 0x27]]);
      assert.equal(machine.read('/dev/i2c-1'), 'ABZ');
      assert.deepEqual(values, [0x5a]);
    });

    it('scans with an SMBus quick write', async () => {
      const calls = [];
      machine.modules.koffi = fakeKoffi((fd, request, argument) => {
        if (request === 0x0705) argument.writeUInt32LE(0x10000);
        if (request === 0x0720) calls.push({ direction: argument[0], size: argument.readUInt32LE(4) });
      });
      assert.deepEqual((await scanBus(machine.system, 1, [0x3e])).addresses, [0x3e]);
      assert.deepEqual(calls, [{ direction: 0, size: 0 }]);
    });

    it('fails on a transfer that was cut short', async () => {
      machine.modules.koffi = fakeKoffi(() => {});
      await assert.rejects((await open()).run([{ type: 'i2c-read' }]), /0x27.*only 0 of 1 bytes/);
    });

    it('explains an address that a kernel driver has', async () => {
      machine.modules.koffi = fakeKoffi(() => {
        throw errorWith('EBUSY');
      });
      await assert.rejects(open(), /0x27 on I2C bus 1 is in use by a kernel driver/);
    });
  });

  it('says how to enable the bus, get permission and install a module', async () => {
    await assert.rejects(open(0x27, 0), /I2C bus 0 is not enabled.*\/dev\/i2c-0.*Pins 3 and 5 of a Pi are bus 1/);
    await assert.rejects(open(), /Neither i2c-bus nor koffi is installed.*I2C bus 1.*npm install koffi/);
    machine.deny(() => true);
    await assert.rejects(open(), /No permission for \/dev\/i2c-1.*i2c group/);
  });

  it('sends nobody to a group when a container keeps the bus from them', async () => {
    machine.deny(() => true, 'EPERM');
    await assert.rejects(open(), { message: /^The container.*\/dev\/i2c-1.*--device/, status: { key: 'container' } });
  });

  it('points to raspi-config when there is no bus at all', async () => {
    fs.rmSync(machine.path('/dev/i2c-1'));
    await assert.rejects(open(), { message: /raspi-config/, status: { key: 'noI2cBus', values: { bus: 1 } } });
  });

  it('quotes why an installed module will not load', async () => {
    const reason = "/home/pi/node_modules/koffi/koffi.node: version `GLIBC_2.34' not found";
    machine.modules.koffi = Object.assign(new Error(reason), { code: 'ERR_DLOPEN_FAILED' });
    await assert.rejects(open(), {
      message: /^koffi.* is installed but will not load: "koffi\/koffi.node: version `GLIBC_2.34' not found".*i2c-bus/,
      status: { key: 'moduleBroken', values: { name: 'koffi' } },
    });
  });
});
