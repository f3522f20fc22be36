const assert = require('node:assert/strict');
const { scanBus } = require('../../dist/lib/ports/child/i2c');
const { withMachine, fakeKoffi, errorWith, wait } = require('./support/machine');

const write = (...bytes) => ({ type: 'i2c-write', bytes: Uint8Array.from(bytes) });

describe('I2C', () => {
  let machine;
  withMachine((fresh) => (machine = fresh).put('/dev/i2c-1'));
  const open = (address = 0x27, bus = 1) => machine.open({ i2c: { bus, address } });

  describe('through i2c-bus', () => {
    let log, faults, opened, held;
    beforeEach(() => {
      [log, faults, opened, held] = [[], {}, 0, {}];
      const transfer = (number, act) => async (address, length, buffer, done) => {
        log.push(`${address.toString(16)} ${act(buffer)}`);
        await (held[number] ?? new Promise(setImmediate));
        done(faults[address] ? errorWith(faults[address]) : null, length);
      };
      machine.modules['i2c-bus'] = {
        openSync(number) {
          opened++;
          return {
            i2cWrite: transfer(number, (buffer) => buffer.toString('hex')),
            i2cRead: transfer(number, (buffer) => buffer.fill(0xa5) && 'read'),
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

    it('scans by reading only, and takes turns with a display', async () => {
      const port = await open();
      faults = { 0x20: 'EREMOTEIO', 0x21: 'EBUSY' };
      const [found] = await Promise.all([scanBus(machine.system, 1, [0x20, 0x21, 0x27]), port.run([write(1)])]);
      assert.deepEqual(found, [0x27]);
      assert.deepEqual(log.toSorted(), ['20 read', '21 read', '27 01', '27 read']);
      assert.equal(log.at(-1), '27 read');
      assert.equal(opened, 1);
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
    await assert.rejects(open(0x27, 0), /I2C bus 0 is not enabled.*\/dev\/i2c-0.*raspi-config/);
    await assert.rejects(open(), /Neither i2c-bus nor koffi is installed.*I2C bus 1.*npm install koffi/);
    machine.deny(() => true);
    await assert.rejects(open(), /No permission for \/dev\/i2c-1.*i2c group/);
  });
});
