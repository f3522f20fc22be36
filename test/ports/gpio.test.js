const assert = require('node:assert/strict');
const fs = require('node:fs');
const fc = require('fast-check');
const { GpioKernel, BOARDS, outputs, pins } = require('./support/gpio');
const { withMachine, errorWith } = require('./support/machine');

const LINES = [
  { pin: 25, signal: 'RS', start: 'low' },
  { pin: 17, signal: 'D4', start: 'low' },
  { pin: 24, signal: 'E', start: 'low' },
  { pin: 4, signal: 'backlight', start: 'high' },
  { pin: 5, signal: 'busy', start: 'input' },
];

describe('GPIO', () => {
  let machine;
  withMachine((fresh) => (machine = fresh));
  const open = (driver, more) => machine.open({ gpio: { driver, lines: LINES, ...more } });
  const changes = (kernel) => kernel.driven.splice(0).map(({ pin, level }) => `${pin}=${level}`);

  for (const driver of ['chardev', 'sysfs']) {
    describe(`through ${driver}`, () => {
      for (const board of Object.keys(BOARDS)) {
        it(`claims the header's pins on a ${board} at their first levels, and frees them`, async () => {
          const kernel = new GpioKernel(machine, board);
          const port = await open(driver);
          assert.ok(kernel.driven.every(({ chip }) => chip.startsWith('pinctrl-')));
          assert.deepEqual(changes(kernel), ['25=0', '17=0', '24=0', '4=1']);
          assert.equal(kernel.state[5], 'input');
          assert.ok(kernel.holdsPins());
          await port.close();
          assert.ok(!kernel.holdsPins());
        });
      }

      it('writes only the outputs that change, lowest bit first', async () => {
        const kernel = new GpioKernel(machine);
        const port = await open(driver);
        changes(kernel);
        await port.run([pins([0b01111], [0b01111], [0b11011])]);
        assert.deepEqual(changes(kernel), ['25=1', '17=1', '24=1', '24=0']);
      });

      it('follows any mix of levels and directions', async () => {
        const kernel = new GpioKernel(machine);
        const numbers = Array.from({ length: 16 }, (_, n) => 27 - n);
        const port = await open(driver, { lines: outputs(...numbers) });
        const word = fc.nat(0xffff);
        const property = fc.asyncProperty(word, word, word, word, async (before, levels, inputs, sensed) => {
          kernel.sense = (pin) => (sensed >> numbers.indexOf(pin)) & 1;
          const values = await port.run([
            { type: 'pin-directions', inputs: before },
            pins([levels]),
            { type: 'pin-directions', inputs },
            { type: 'pin-read' },
          ]);
          assert.deepEqual(values, [sensed & inputs]);
          numbers.forEach((pin, n) => assert.equal(kernel.state[pin], (inputs >> n) & 1 ? 'input' : (levels >> n) & 1));
        });
        await fc.assert(property, { seed: 1, numRuns: 50 });
      });

      for (const chip of ['1', 'gpiochip1', '/dev/gpiochip1', 'raspberrypi-exp-gpio']) {
        it(`finds the chip "${chip}"`, async () => {
          const kernel = new GpioKernel(machine);
          await open(driver, { chip, lines: outputs(3) });
          assert.equal(kernel.driven[0].chip, 'raspberrypi-exp-gpio');
        });
      }

      it('lists the chips when the wanted one is not there', async () => {
        new GpioKernel(machine);
        await assert.rejects(open(driver, { chip: 'nope' }), /No GPIO chip "nope" found for GPIO 25.*pinctrl-bcm2711/);
      });

      it('refuses a header position for a BCM number, except on a Compute Module or a chip that is named', async () => {
        const kernel = new GpioKernel(machine);
        await assert.rejects(open(driver, { lines: outputs(35) }), /GPIO 35 \(D0\) is not on the header.*Wi-Fi/);
        assert.deepEqual(kernel.driven, []);
        await open(driver, { lines: outputs(35), chip: 'pinctrl-bcm2711' });
        machine.put('/proc/device-tree/model', 'Raspberry Pi Compute Module 4 Rev 1.0\0');
        await open(driver, { lines: outputs(37) });
        assert.deepEqual(kernel.state, { 35: 0, 37: 0 });
      });

      it("refuses a pin past the chip's last, which in sysfs would be another chip's", async () => {
        new GpioKernel(machine);
        await assert.rejects(open(driver, { lines: outputs(58) }), /no GPIO 58 \(D0\).*0 to 57/);
      });

      it('names a pin that is in use, and holds none', async () => {
        const kernel = new GpioKernel(machine);
        kernel.busy[24] = 'w1-gpio';
        await assert.rejects(open(driver), /GPIO 24 \(E\) is in use/);
        assert.ok(!kernel.holdsPins());
        delete kernel.busy[24];
        await open(driver);
      });

      it('refuses a pin that is listed twice, or that another display has', async () => {
        new GpioKernel(machine);
        await assert.rejects(open(driver, { lines: outputs(6, 7, 6) }), /GPIO 6 \(D2\) is listed twice, also as D0/);
        await open(driver);
        await assert.rejects(open(driver, { lines: outputs(6, 17) }), /GPIO 17 \(D1\) is in use by another display/);
      });

      it('names the group when permission is lacking', async () => {
        new GpioKernel(machine);
        machine.deny((file) => /^\/dev\/gpiochip|\/export$/.test(file));
        await assert.rejects(open(driver), /No permission for .*gpio group/);
      });
    });
  }

  describe('choosing the driver', () => {
    const usesSysfs = () => machine.read('/sys/class/gpio/gpio537/value') === '';

    it('prefers the character device', async () => {
      new GpioKernel(machine);
      await open('auto');
      assert.throws(usesSysfs, /ENOENT/);
    });

    const lacks = {
      koffi: () => delete new GpioKernel(machine).machine.modules.koffi,
      'the character device': () => new GpioKernel(machine, 'Pi 4', { chardev: false }),
      'its second version': () => (new GpioKernel(machine).hasVersion2 = false),
    };
    for (const [what, setUp] of Object.entries(lacks)) {
      it(`falls back to sysfs without ${what}, unless told not to`, async () => {
        setUp();
        await assert.rejects(open('chardev'), /GPIO 25/);
        await open('auto');
        assert.ok(usesSysfs());
      });
    }

    it('does not fall back for a busy pin, and names who has it', async () => {
      const kernel = new GpioKernel(machine);
      kernel.busy[17] = 'lirc';
      await assert.rejects(open('auto'), /GPIO 17 \(D4\) is in use by "lirc"/);
      assert.deepEqual(kernel.driven, []);
    });

    it('says what to install when both modules are missing', async () => {
      new GpioKernel(machine);
      machine.modules = {};
      await assert.rejects(open('auto'), /Neither koffi nor onoff is installed.*GPIO 25.*npm install onoff/);
    });

    it('says so on a machine without GPIO', async () => {
      new GpioKernel(machine, 'Pi 4', { chardev: false });
      fs.rmSync(machine.path('/sys'), { recursive: true });
      await assert.rejects(open('auto'), /No GPIO chip found for GPIO 25.*Raspberry Pi/);
    });
  });

  it('waits for udev to grant access to an exported pin', async () => {
    const kernel = new GpioKernel(machine);
    let refusals = 3;
    machine.before('accessSync', () => {
      if (refusals-- > 0) throw errorWith('EACCES');
    });
    await open('sysfs');
    assert.equal(kernel.state[25], 0);
  });

  it('takes over sysfs pins that a killed process left exported', async () => {
    const kernel = new GpioKernel(machine);
    kernel.export(512 + 25);
    kernel.busy[25] = 'sysfs';
    await (await open('sysfs')).close();
    assert.ok(!kernel.holdsPins());
  });
});
