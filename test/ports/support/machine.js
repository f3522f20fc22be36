// A machine for the drivers to run on: /dev and /sys in a temporary folder, and stand-ins for the native modules.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { LocalInputs } = require('../../../dist/lib/ports/child/local-inputs');
const { LocalPort } = require('../../../dist/lib/ports/child/local-port');
const { System } = require('../../../dist/lib/ports/child/system');

const errorWith = (code) => Object.assign(new Error(code), { code });
const notInstalled = (name) => Object.assign(new Error(`Cannot find module '${name}'`), { code: 'MODULE_NOT_FOUND' });
const microseconds = () => Number(process.hrtime.bigint()) / 1000;
const nextTurn = () => new Promise(setImmediate);

class Machine {
  root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lcd-ports-')));
  /** By name. One that is not here did not install, and an error is what loading it throws. */
  modules = {};
  #undo = [];
  system = new System(this.root, (name) => {
    const module = this.modules[name] ?? notInstalled(name);
    if (module instanceof Error) throw module;
    return module;
  });

  path(file) {
    return path.join(this.root, file);
  }

  put(file, content = '') {
    fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
    fs.writeFileSync(this.path(file), content);
  }

  read(file) {
    return fs.readFileSync(this.path(file), 'latin1');
  }

  /** Calls `hook(file, ...args)` before each `fs[method]` on a file of this machine, in place of the kernel. */
  before(method, hook) {
    this.replace(method, (real, file, ...args) => {
      if (String(file).startsWith(this.root)) hook(file.slice(this.root.length), ...args);
      return real(file, ...args);
    });
  }

  replace(method, standIn) {
    const real = fs[method];
    fs[method] = (...args) => standIn(real, ...args);
    this.#undo.push(() => (fs[method] = real));
  }

  /** File modes would not stop tests that run as root. */
  deny(isDenied, code = 'EACCES') {
    for (const method of ['accessSync', 'openSync', 'writeFileSync']) {
      this.before(method, (file) => {
        if (isDenied(file)) throw errorWith(code);
      });
    }
  }

  async open(spec, onLost = () => {}) {
    const port = new LocalPort(this.system, spec);
    this.#undo.push(() => port.close());
    return Object.assign(port, { info: await port.open(onLost) });
  }

  async watch(spec, receiver) {
    const inputs = new LocalInputs(this.system, spec, receiver);
    this.#undo.push(() => inputs.close());
    return Object.assign(inputs, { info: await inputs.open() });
  }

  async dispose() {
    for (const undo of this.#undo.reverse()) await undo();
    fs.rmSync(this.root, { recursive: true });
  }
}

/** Gives each test of the enclosing `describe` a new machine. */
function withMachine(setUp) {
  let machine;
  beforeEach(() => setUp((machine = new Machine())));
  afterEach(() => machine.dispose());
}

/** Stands in for koffi. `ioctl(fd, request, argument)` is the kernel, and throws an error with a code to fail. */
function fakeKoffi(ioctl, others = {}) {
  let errno = 0;
  const buffers = [];
  const call = (...args) => {
    try {
      ioctl(...args);
      return 0;
    } catch (error) {
      if (!(error.code in os.constants.errno)) throw error;
      errno = os.constants.errno[error.code];
      return -1;
    }
  };
  call.async = (fd, request, argument, done) => setImmediate(() => done(null, call(fd, request, argument)));
  return {
    load: () => ({ func: (declaration) => others[/(\w+)\(/.exec(declaration)[1]] ?? call }),
    errno: () => errno,
    address: (buffer) => BigInt(buffers.push(buffer)) << 32n,
    bytesAt: (address, length) =>
      buffers[Number(address >> 32n) - 1].subarray(Number(address & 0xffffffffn)).subarray(0, length),
  };
}

const wait = (us) => ({ type: 'wait', us });

module.exports = { withMachine, fakeKoffi, errorWith, microseconds, nextTurn, wait };
