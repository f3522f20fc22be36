// Gives a real Node-RED an I2C bus 1 that is only a folder. This file is also preloaded there, and is its I/O process.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const ANSWERING = [0x26, 0x3c, 0x62];
const logFile = (root, address) => path.join(root, `written-${address}`);

function createBus(root) {
  const answer = (address, length, done) =>
    done(ANSWERING.includes(address) ? null : Object.assign(new Error('ENXIO'), { code: 'ENXIO' }), length);
  return {
    i2cWrite(address, length, bytes, done) {
      fs.appendFileSync(logFile(root, address), bytes.subarray(0, length));
      answer(address, length, done);
    },
    i2cRead: (address, length, _bytes, done) => answer(address, length, done),
    i2cFuncs: (done) => done(null, { smbusQuick: false }),
    closeSync() {},
  };
}

/** For the tests of the enclosing file. `env` goes to Node-RED. */
function createPi() {
  const root = path.join(os.tmpdir(), `lcd-pi-${crypto.randomUUID()}`);
  const written = (address) => (fs.existsSync(logFile(root, address)) ? fs.readFileSync(logFile(root, address)) : []);
  return {
    env: { NODE_OPTIONS: `--require ${JSON.stringify(__filename)}`, STAND_IN_PI: root },
    written,
    /** Every character sent through a PCF8574 backpack: RS is bit 0, and bits 4 to 7 count as E, bit 2, falls. */
    readCharacters(address) {
      const nibbles = [...written(address)].filter((byte, n, all) => byte & 1 && byte & 4 && !(all[n + 1] & 4));
      return nibbles
        .map((byte, n) => (n % 2 ? String.fromCharCode((nibbles[n - 1] & 0xf0) | (byte >> 4)) : ''))
        .join('');
    },
    remove: () => fs.rmSync(root, { recursive: true, force: true }),
  };
}

const root = process.env.STAND_IN_PI;
if (require.main === module) {
  require('../../dist/lib/ports/child/serve').serve(root, (name) => {
    if (name === 'i2c-bus') return { openSync: () => createBus(root) };
    throw Object.assign(new Error(`Cannot find module '${name}'`), { code: 'MODULE_NOT_FOUND' });
  });
} else if (root) {
  fs.mkdirSync(path.join(root, 'dev'), { recursive: true });
  fs.writeFileSync(path.join(root, 'dev/i2c-1'), '');
  require('../../dist/lib/ports/supervisor').sharedSupervisor.entry = __filename;
}

module.exports = { createPi };
