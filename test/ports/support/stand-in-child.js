// The real I/O process, on a machine whose I2C bus 1 misbehaves in a different way at each address.
const fs = require('node:fs');
const path = require('node:path');
const { serve } = require('../../../dist/lib/ports/child/serve');

const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

const WRITES = {
  0x20: (done) => done(),
  0x21: () => block(Infinity),
  0x22: () => {},
  0x23: () => setImmediate(() => process.exit(3)),
  0x24: (done) => process.send(null, done),
  0x25: (done) => setTimeout(done, 3500),
};

const bus = {
  i2cWrite: (address, length, bytes, done) => WRITES[address](() => done(null, length)),
  i2cRead: (address, length, bytes, done) =>
    done(address in WRITES ? null : Object.assign(new Error(), { code: 'ENXIO' }), length),
  i2cFuncs: (done) => done(null, { smbusQuick: false }),
  closeSync() {},
};

/** It falls as soon as someone looks at it. */
class Gpio {
  watch(listener) {
    this.listener = listener;
  }

  readSync() {
    setImmediate(this.listener, null, 0);
    return 1;
  }

  unexport() {}
}

module.exports = (root) =>
  serve(root, (name) => {
    if (name === 'onoff') return { Gpio };
    if (name !== 'i2c-bus') throw new Error(`${name} is not installed`);
    if (fs.existsSync(path.join(root, 'slow-disk'))) block(1600);
    return { openSync: () => bus };
  });
