const assert = require('node:assert/strict');
const { withMachine, fakeKoffi, errorWith, wait } = require('./support/machine');

/** Each stand-in reports `{ mode }` on opening, and hands every message to `send` as a list of transfers. */
const STAND_INS = {
  'spi-device': (settings, send) => ({
    openSync(bus, chipSelect, { mode }) {
      assert.ok(bus === 0 && chipSelect <= 1);
      settings.mode = mode;
      const decode = (one) => ({
        bytes: [...one.sendBuffer.subarray(0, one.byteLength)],
        hz: one.speedHz,
        delay: one.microSecondDelay,
        change: one.chipSelectChange,
      });
      return { transfer: (message, done) => setImmediate(done, send(message.map(decode))), closeSync() {} };
    },
  }),

  // Request codes and offsets are those of <linux/spi/spidev.h>.
  koffi(settings, send) {
    const koffi = fakeKoffi((fd, request, struct) => {
      if (request === 0x40016b01) return (settings.mode = struct[0]);
      assert.equal(request & 0xc000ffff, 0x40006b00);
      const decode = (one) => ({
        bytes: [...koffi.bytesAt(one.readBigUInt64LE(0), one.readUInt32LE(16))],
        hz: one.readUInt32LE(20),
        delay: one.readUInt16LE(24),
        change: one[27] === 1,
      });
      const length = ((request >> 16) & 0x3fff) / 32;
      const error = send(Array.from({ length }, (_, n) => decode(struct.subarray(32 * n))));
      if (error) throw error;
    });
    return koffi;
  },
};

describe('SPI', () => {
  let machine;
  withMachine((fresh) => (machine = fresh).put('/dev/spidev0.1'));
  const open = (bus = 0, more = {}) => machine.open({ spi: { bus, chipSelect: 1, speedHz: 400000, ...more } });
  const run = (bytes) => ({ type: 'spi-write', bytes: Uint8Array.from(bytes) });
  const counting = (length, readDelay) => ({
    type: 'spi',
    bytes: Uint8Array.from({ length }, (_, n) => n),
    delaysUs: Uint16Array.from({ length }, (_, n) => readDelay(n)),
  });

  for (const [name, standIn] of Object.entries(STAND_INS)) {
    describe(`through ${name}`, () => {
      let settings, messages, fault;
      beforeEach(() => {
        [settings, messages, fault] = [{}, [], null];
        machine.modules[name] = standIn(settings, (message) => (messages.push(message), fault));
      });

      it('sends each byte in mode 0 with its delay, 32 to a message, and releases chip select after each', async () => {
        await (await open()).run([counting(70, (n) => 100 + n)]);
        assert.equal(settings.mode, 0);
        assert.deepEqual(
          messages.map(({ length }) => length),
          [32, 32, 6],
        );
        const endsMessage = (n) => [31, 63, 69].includes(n);
        const expected = (_, n) => ({ bytes: [n], hz: 400000, delay: 100 + n, change: !endsMessage(n) });
        assert.deepEqual(messages.flat(), Array.from({ length: 70 }, expected));
      });

      it("sends a long run in as few messages as spidev's buffer allows, in the mode asked for", async () => {
        const bytes = Array.from({ length: 5000 }, (_, n) => n % 251);
        await (await open(0, { mode: 3 })).run([run(bytes)]);
        assert.equal(settings.mode, 3);
        const transfer = (from, to) => [{ bytes: bytes.slice(from, to), hz: 400000, delay: 0, change: false }];
        assert.deepEqual(messages, [transfer(0, 4096), transfer(4096)]);
      });

      it('keeps to a buffer that was made smaller at boot', async () => {
        machine.put('/sys/module/spidev/parameters/bufsiz', '1024\n');
        await (await open()).run([run(new Uint8Array(2500))]);
        assert.deepEqual(
          messages.map(([{ bytes }]) => bytes.length),
          [1024, 1024, 452],
        );
      });

      it("keeps other displays' bytes from a chip that a pin selects", async () => {
        machine.put('/dev/spidev0.0');
        const [selected, other] = [await open(0, { gpioSelect: true }), await open(0, { chipSelect: 0 })];
        await Promise.all([selected.run([run([1]), wait(5000), run([2])]), other.run([run([3])])]);
        assert.deepEqual(
          messages.flat().flatMap(({ bytes }) => bytes),
          [1, 2, 3],
        );
      });

      it('does not hold the bus through many long delays', async () => {
        await (await open()).run([counting(3, () => 60000)]);
        assert.equal(messages.length, 3);
      });

      it('names the device when a message fails, and works once reopened', async () => {
        const port = await open();
        fault = errorWith('EIO');
        await assert.rejects(port.run([counting(1, () => 0)]), /Cannot use \/dev\/spidev0.1: EIO/);
        await port.close();
        fault = null;
        await (await open()).run([counting(1, () => 0)]);
      });
    });
  }

  it('says how to enable the bus, get permission and install a module', async () => {
    await assert.rejects(open(1), /SPI bus 1 is not enabled.*\/dev\/spidev1.1.*dtoverlay=spi1-2cs/);
    await assert.rejects(open(0, { chipSelect: 2 }), /SPI bus 0 has no chip select 2.*Use chip select 1/);
    await assert.rejects(open(), /Neither spi-device nor koffi is installed.*spidev0.1.*npm install koffi/);
    machine.deny(() => true);
    await assert.rejects(open(), /No permission for \/dev\/spidev0.1.*spi group/);
  });
});
