const assert = require('node:assert/strict');
const { InputError } = require('../../dist/lib/settings/errors');
const { listHardware, scanI2c } = require('../../dist/lib/ports/discovery');
const { withMachine } = require('./support/machine');

describe('discovery', () => {
  let machine;
  withMachine((fresh) => (machine = fresh));

  it('lists buses and serial ports in numeric order, and nothing else', async () => {
    const names = 'i2c-20 i2c-3 spidev10.0 spidev0.1 ttyUSB0 serial0 ttyAMA0 tty1 null serial/by-id/usb-FTDI';
    for (const name of names.split(' ')) machine.put(`/dev/${name}`);
    assert.deepEqual(await listHardware(machine.root), {
      i2c: [3, 20],
      spi: [
        { bus: 0, chipSelect: 1 },
        { bus: 10, chipSelect: 0 },
      ],
      serial: ['/dev/serial0', '/dev/ttyAMA0', '/dev/ttyUSB0', '/dev/serial/by-id/usb-FTDI'],
    });
  });

  it('finds nothing where there is no /dev', async () => {
    assert.deepEqual(await listHardware(machine.root), { i2c: [], spi: [], serial: [] });
  });

  it('refuses to scan a bus or address that cannot be, before it starts a process', async () => {
    const supervisor = { running: assert.fail };
    for (const bus of [-1, 1.5, 'one']) await assert.rejects(scanI2c(bus, [0x27], supervisor), InputError);
    for (const address of [0, 0x78, NaN]) await assert.rejects(scanI2c(1, [address], supervisor), /0x08 to 0x77/);
  });
});
