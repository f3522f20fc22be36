// The GPIO side of a kernel, behind koffi and onoff. Request codes and offsets are those of <linux/gpio.h>.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { errorWith, fakeKoffi, microseconds } = require('./machine');

/** Each chip's label, number of lines and first sysfs number. */
const BOARDS = {
  'Pi 3': [['pinctrl-bcm2835', 54, 0]],
  'Pi 4': [
    ['pinctrl-bcm2711', 58, 512],
    ['raspberrypi-exp-gpio', 8, 570],
  ],
  'Pi 5': [
    ['gpio-brcmstb@107d508500', 32, 512],
    ['pinctrl-rp1', 54, 571],
  ],
};
const SYSFS = '/sys/class/gpio';

class GpioKernel {
  /** Every level driven: { chip, pin, level, time }. */
  driven = [];
  /** By pin: 0, 1 or 'input'. */
  state = {};
  /** By pin: the name of whoever else holds it. */
  busy = {};
  sense = () => 0;
  hasVersion2 = true;
  #openPollers = 0;
  #files = new Map();
  /** The last request that asked for edges: its flags and the length of its queue. */
  watched;
  #events = new Map();
  #polls = new Set();
  #watchers = new Map();

  constructor(machine, board = 'Pi 4', { chardev = true } = {}) {
    this.machine = machine;
    this.chips = BOARDS[board];
    machine.put('lines');
    this.chips.forEach(([label, ngpio, base], number) => {
      if (chardev) machine.put(`/dev/gpiochip${number}`, String(number));
      const files = { label, ngpio, base, [`device/gpiochip${number}/dev`]: '' };
      for (const name in files) machine.put(`${SYSFS}/gpiochip${base}/${name}`, `${files[name]}\n`);
    });
    machine.before('writeFileSync', (file, text) => {
      if (file === `${SYSFS}/export`) this.export(Number(text));
      if (file === `${SYSFS}/unexport`) this.#unexport(Number(text));
    });
    machine.modules.koffi = fakeKoffi((...args) => this.#ioctl(...args), this.#waiting());
    machine.modules.onoff = { Gpio: this.#onoff() };
  }

  /** Whether any pin is still exported, polled, or requested through an open descriptor. */
  holdsPins() {
    const { ino } = fs.statSync(this.machine.path('lines'));
    const isOpen = (fd) => {
      try {
        return fs.fstatSync(fd).ino === ino;
      } catch {
        return false;
      }
    };
    const exported = fs.readdirSync(this.machine.path(SYSFS)).filter((name) => /^gpio\d/.test(name));
    return exported.length > 0 || this.#openPollers > 0 || [...this.#files.keys()].some(isOpen);
  }

  get pollCount() {
    return this.#polls.size;
  }

  /** A pin changes, as `sense` tells from now on. An event that is `lost` only leaves a gap in the numbering. */
  edge(pin, level, { us = microseconds(), lost = false } = {}) {
    const { sense } = this;
    this.sense = (asked) => (asked === pin ? level : sense(asked));
    this.#watchers.get(pin)?.(null, level);
    for (const [fd, queue] of this.#events) {
      if (!this.#files.get(fd)?.some((line) => line.pin === pin)) continue;
      const event = Buffer.alloc(48);
      event.writeBigUInt64LE(BigInt(Math.round(us * 1000)));
      [level ? 1 : 2, pin, ++queue.seqno].forEach((value, n) => event.writeUInt32LE(value, 8 + 4 * n));
      if (!lost) queue.push(event);
    }
    this.#polls.forEach((check) => check());
  }

  removeChip() {
    for (const [fd, queue] of this.#events) queue.isGone = this.#files.has(fd);
    this.#polls.forEach((check) => check());
  }

  /** poll, eventfd and fcntl, and reading and writing the descriptors that they are about. */
  #waiting() {
    const queueAt = (fd) => this.#events.set(fd, Object.assign([], { seqno: 0 })).get(fd);
    this.machine.replace('readSync', (real, fd, buffer, ...rest) => {
      const queue = this.#events.get(fd);
      if (!queue) return real(fd, buffer, ...rest);
      if (queue.isGone) throw errorWith('ENODEV');
      if (queue.length === 0) throw errorWith('EAGAIN');
      return Buffer.concat(queue.splice(0)).copy(buffer);
    });
    this.machine.replace('writeSync', (real, fd, ...rest) => {
      if (!this.#events.has(fd)) return real(fd, ...rest);
      this.#events.get(fd).push(Buffer.alloc(8));
      this.#polls.forEach((check) => check());
    });
    this.machine.replace('closeSync', (real, fd) => {
      assert.ok(![...this.#polls].some(({ fds }) => fds.includes(fd)), 'closed while it is polled');
      this.#events.delete(fd);
      return real(fd);
    });
    const poll = (list, count, timeout, done) => {
      const fds = Array.from({ length: count }, (_, n) => list.readInt32LE(8 * n));
      const check = () => {
        const ready = fds.map((fd) => this.#events.get(fd)).map((queue) => queue.length > 0 || (queue.isGone && 16));
        if (!ready.some(Boolean)) return;
        ready.forEach((events, n) => list.writeInt16LE(Number(events), 8 * n + 6));
        this.#polls.delete(check);
        setImmediate(done, null, 1);
      };
      this.#polls.add(Object.assign(check, { fds }));
      check();
    };
    const EVENT_FD = 1_000_000;
    return { poll: { async: poll }, eventfd: () => queueAt(EVENT_FD) && EVENT_FD, fcntl: (fd) => queueAt(fd) && 0 };
  }

  export(number) {
    if (this.#findLine(number).pin in this.busy) throw errorWith('EBUSY');
    for (const name of ['direction', 'value', 'active_low', 'edge']) this.machine.put(`${SYSFS}/gpio${number}/${name}`);
  }

  #unexport(number) {
    fs.rmSync(this.machine.path(`${SYSFS}/gpio${number}`), { recursive: true });
  }

  #findLine(number) {
    const found = this.chips.find(([, count, base]) => number >= base && number < base + count);
    if (!found) throw errorWith('EINVAL');
    return { chip: found[0], pin: number - found[2] };
  }

  #set({ chip, pin }, level) {
    this.state[pin] = level;
    if (level !== 'input') this.driven.push({ chip, pin, level, time: microseconds() });
  }

  #configure(lines, config) {
    const attributes = Array.from({ length: config.readUInt32LE(8) }, (_, n) => config.subarray(32 + 24 * n));
    lines.forEach((line, n) => {
      const readValue = (id) =>
        attributes.find((one) => one.readUInt32LE(0) === id && (one.readUInt32LE(16) >> n) & 1)?.readUInt32LE(8);
      const flags = readValue(1) ?? config.readUInt32LE(0);
      if (flags === 4) this.#set(line, 'input');
      if (flags === 8) this.#set(line, (readValue(2) >> n) & 1);
    });
  }

  #ioctl(fd, request, struct) {
    assert.equal(struct.length, (request >> 16) & 0x3fff);
    const chip = () => this.chips[fs.readFileSync(this.#chipFile(fd), 'utf8')];
    if (request === 0x8044b401) {
      struct.write(chip()[0], 32);
      return struct.writeUInt32LE(chip()[1], 64);
    }
    if (!this.hasVersion2) throw errorWith('EINVAL');
    if (request === 0xc100b405) return struct.write(this.busy[struct.readUInt32LE(64)] ?? '', 32);
    if (request === 0xc250b407) return this.#request(chip()[0], struct);
    const lines = this.#files.get(fd);
    if (request === 0xc110b40d) return this.#configure(lines, struct);
    const chosen = [...lines.entries()].filter(([n]) => (struct.readUInt32LE(8) >> n) & 1);
    if (chosen.length === 0) throw errorWith('EINVAL');
    if (request === 0xc010b40e) {
      return struct.writeUInt32LE(chosen.reduce((bits, [n, { pin }]) => bits | (this.sense(pin) << n), 0));
    }
    assert.equal(request, 0xc010b40f);
    if (chosen.some(([, { pin }]) => this.state[pin] === 'input')) throw errorWith('EPERM');
    for (const [n, line] of chosen) this.#set(line, (struct.readUInt32LE(0) >> n) & 1);
  }

  #chipFile(fd) {
    const files = this.chips.map((_, number) => this.machine.path(`/dev/gpiochip${number}`));
    return files.find((file) => fs.statSync(file).ino === fs.fstatSync(fd).ino);
  }

  #request(chip, struct) {
    const lines = Array.from({ length: struct.readUInt32LE(560) }, (_, n) => ({
      chip,
      pin: struct.readUInt32LE(4 * n),
    }));
    if (lines.some(({ pin }) => pin in this.busy)) throw errorWith('EBUSY');
    const fd = fs.openSync(this.machine.path('lines'));
    this.#files.set(fd, lines);
    this.#configure(lines, struct.subarray(288));
    if (struct.readUInt32LE(288) & 0x30)
      this.watched = { flags: struct.readUInt32LE(288), queue: struct.readUInt32LE(564) };
    struct.writeInt32LE(fd, 588);
  }

  #onoff() {
    const kernel = this;
    return class {
      constructor(number, direction, edge) {
        fs.accessSync(kernel.machine.path(`${SYSFS}/gpio${number}/direction`));
        Object.assign(this, { number, edge, line: kernel.#findLine(number) });
        this.setDirection(direction);
        kernel.#openPollers++;
        this._poller = { close: () => kernel.#openPollers-- };
      }

      setDirection(direction) {
        kernel.#set(this.line, { in: 'input', out: 0, low: 0, high: 1 }[direction]);
      }

      writeSync(level) {
        if (kernel.state[this.line.pin] === 'input') throw errorWith('EPERM');
        kernel.#set(this.line, level);
      }

      readSync() {
        return kernel.sense(this.line.pin);
      }

      watch(listener) {
        if (this.edge === 'both') kernel.#watchers.set(this.line.pin, listener);
      }

      unexport() {
        kernel.#watchers.delete(this.line.pin);
        kernel.#unexport(this.number);
      }
    };
  }
}

const outputs = (...numbers) => numbers.map((pin, n) => ({ pin, signal: `D${n}`, start: 'low' }));

/** Each step is [levels, hold]. */
const pins = (...steps) => ({
  type: 'pins',
  levels: Uint16Array.from(steps, ([levels]) => levels),
  holdsUs: Float32Array.from(steps, ([, hold = 0]) => hold),
});

module.exports = { GpioKernel, BOARDS, outputs, pins };
