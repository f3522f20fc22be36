// These start real processes, but open no device: their ports have no hardware, or stand-ins for it.
const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');
const { scanI2c } = require('../../dist/lib/ports/discovery');
const { LinuxInputs } = require('../../dist/lib/ports/linux-inputs');
const { LinuxPort } = require('../../dist/lib/ports/linux-port');
const { Supervisor } = require('../../dist/lib/ports/supervisor');
const { withMachine, wait } = require('./support/machine');

function procFile(pid, name) {
  try {
    return fs.readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

const isAlive = (pid) => /^State:\s+[^ZX\s]/m.test(procFile(pid, 'status'));

function listChildren(parent) {
  const isChild = (pid) => procFile(pid, 'status').includes(`\nPPid:\t${parent}\n`) && isAlive(pid);
  return fs.readdirSync('/proc').map(Number).filter(isChild);
}

async function eventually(holds) {
  for (let tries = 0; !holds(); tries++) {
    assert.ok(tries < 500, `never true: ${holds}`);
    await sleep(20);
  }
}

function hasKoffi() {
  try {
    return Boolean(require('koffi'));
  } catch {
    return false;
  }
}

(process.platform === 'linux' ? describe : describe.skip)('the I/O process', () => {
  describe('seen from a port', () => {
    let machine, supervisor, losses, onLost;
    const running = () => listChildren(process.pid).filter((pid) => procFile(pid, 'cmdline').includes(machine.root));
    afterEach(() => running().forEach((pid) => process.kill(pid, 'SIGKILL')));
    withMachine((fresh) => {
      const own = [];
      [machine, losses, onLost] = [fresh, own, ({ message }) => own.push(message)];
      machine.put('/dev/i2c-1');
      machine.put('main.js', `require(${JSON.stringify(require.resolve('./support/stand-in-child'))})(__dirname)`);
      supervisor = new Supervisor(machine.path('main.js'));
    });

    const write = (length = 1) => [{ type: 'i2c-write', bytes: new Uint8Array(length) }];
    async function open(address, bus = 1) {
      const port = new LinuxPort({ i2c: { bus, address } }, supervisor);
      await port.open(onLost);
      return port;
    }

    it('is one for all ports and scans, stays for a reopening, and ends after the last close', async () => {
      assert.deepEqual(running(), []);
      const ports = await Promise.all([open(0x20), open(0x21)]);
      const pids = running();
      assert.equal(pids.length, 1);
      assert.deepEqual(await ports[0].run([...write(), { type: 'i2c-read' }]), [0]);
      await Promise.all(ports.map((port) => port.close()));
      await assert.rejects(ports[0].run([]), /0x20 on I2C bus 1 is closed/);
      await assert.rejects(open(0x20, 7), /I2C bus 7 is not enabled/);
      assert.deepEqual((await scanI2c(1, [0x20, 0x3f], supervisor)).addresses, [0x20]);
      assert.deepEqual(running(), pids);
      await eventually(() => running().length === 0);
      await ports[0].open(onLost);
      assert.deepEqual(losses, []);
    });

    const FAILURES = [
      ['crashes', 0x23, /ended \(exit code 3\)/],
      ['blocks for ever', 0x21, /stopped answering/],
    ];
    for (const [what, address, cause] of FAILURES) {
      it(`is replaced when it ${what}: the call fails, and idle ports are told once`, async () => {
        const [idle, busy] = [await open(0x20), await open(address)];
        const [pid] = running();
        await assert.rejects(busy.run(write()), cause);
        assert.equal(losses.length, 1);
        assert.match(losses[0], /^Lost 0x20 on I2C bus 1/);
        await assert.rejects(idle.run(write()), cause);
        await Promise.all([idle.close(), busy.close()]);
        await idle.open(onLost);
        assert.ok(!isAlive(pid));
        await idle.run(write());
        assert.equal(losses.length, 1);
      });
    }

    it('stays when one bus hangs: that bus is left alone, and the others notice nothing', async () => {
      machine.put('/dev/i2c-3');
      const [hung, neighbour, elsewhere] = [await open(0x22), await open(0x20), await open(0x20, 3)];
      const pids = running();
      const stuck = { message: /^I2C bus 1 is stuck/, status: { key: 'i2cStuck', values: { bus: 1 } } };
      await assert.rejects(hung.run(write()), stuck);
      await assert.rejects(neighbour.run(write()), stuck);
      await assert.rejects(hung.open(onLost), stuck);
      await elsewhere.run(write());
      assert.deepEqual([running(), losses], [pids, []]);
    });

    it('relays the edges of watched pins, and watches them anew after it was killed', async () => {
      const files = { label: 'pinctrl-bcm2711', ngpio: '58', base: '0' };
      for (const name in files) machine.put(`/sys/class/gpio/gpiochip0/${name}`, files[name]);
      for (const name of ['direction', 'value', 'active_low', 'edge']) machine.put(`/sys/class/gpio/gpio5/${name}`);
      const lines = [{ pin: 5, signal: 'upPin', start: 'input' }];
      const inputs = new LinuxInputs({ driver: 'sysfs', pull: 'up', lines }, supervisor);
      const levels = [];
      const listener = { onSamples: (samples) => levels.push(...samples.map((one) => one.levels)), onLost };
      await inputs.open(listener);
      await eventually(() => levels.length === 2);
      inputs.requestSample();
      await eventually(() => levels.length === 3);
      process.kill(running()[0], 'SIGKILL');
      await eventually(() => losses.length > 0);
      await inputs.open(listener);
      await eventually(() => levels.length === 5);
      await inputs.close();
      assert.deepEqual(levels, [1, 0, 0, 1, 0]);
      assert.match(losses.join('|'), /^Lost GPIO 5[^|]*$/);
    });

    it('is replaced when it has been stopped, and close still resolves', async () => {
      const port = await open(0x20);
      const [pid] = running();
      process.kill(pid, 'SIGSTOP');
      await port.close();
      await port.open(onLost);
      assert.ok(!isAlive(pid));
      assert.deepEqual(losses, []);
    });

    it('gets no patience when it is stopped while starting', async () => {
      machine.put('slow-disk');
      const opening = open(0x20);
      await eventually(() => running().length === 1);
      process.kill(running()[0], 'SIGSTOP');
      await assert.rejects(opening, /stopped answering/);
    });

    it('is given time to load a module, for a long write, and for a long wait', async () => {
      machine.put('slow-disk');
      const [slowWire, patient] = [await open(0x25), await open(0x20)];
      await Promise.all([slowWire.run(write(500)), patient.run([wait(3500000), ...write()])]);
      assert.deepEqual(losses, []);
    });

    it('is not blamed for a stall of its parent', async () => {
      const pending = (await open(0x20)).run([wait(2000000), ...write()]);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
      assert.deepEqual(await pending, []);
    });

    it('does no harm with a message that makes no sense', async () => {
      assert.deepEqual(await (await open(0x24)).run(write()), []);
    });

    it('fails an open if it cannot start', async () => {
      machine.put('main.js', 'process.exit(9)');
      await assert.rejects(open(0x20), /0x20 on I2C bus 1.*exit code 9/);
      assert.deepEqual(losses, []);
    });
  });

  describe('and its parent', () => {
    let parent, child, ended;
    afterEach(() => [parent.pid, child].filter(isAlive).forEach((pid) => process.kill(pid, 'SIGKILL')));

    async function start(plan, flags = [], env = {}) {
      const args = [...flags, require.resolve('./support/parent'), plan];
      const options = { stdio: ['pipe', 'pipe', 'inherit'], detached: true, env: { ...process.env, ...env } };
      parent = spawn(process.execPath, args, options);
      let output = '';
      parent.stdout.on('data', (data) => (output += data));
      ended = once(parent, 'close').then(() => output.trim().split('\n'));
      await eventually(() => output.includes('open'));
      [child] = listChildren(parent.pid);
      assert.ok(child);
    }

    it('keeps the parent alive for a call but not for an open port, and ends with it', async () => {
      await start('run');
      parent.stdin.end();
      assert.deepEqual(await ended, ['open', 'ran']);
      await eventually(() => !isAlive(child));
    });

    it("takes none of the parent's flags", async () => {
      await start('stay', ['--expose-gc'], { NODE_OPTIONS: '--max-old-space-size=777' });
      assert.doesNotMatch(procFile(child, 'cmdline'), /expose-gc|777/);
      assert.doesNotMatch(procFile(child, 'environ'), /NODE_OPTIONS/);
    });

    for (const signal of ['SIGINT', 'SIGTERM', 'SIGUSR2']) {
      it(`serves the parent's last call when ${signal} reaches both`, async () => {
        await start('stay');
        process.kill(child, signal);
        process.kill(-parent.pid, signal);
        assert.deepEqual(await ended, ['open', 'last words']);
        await eventually(() => !isAlive(child));
      });
    }

    it('ends when the parent exits, even if it is stopped', async () => {
      await start('exit');
      process.kill(child, 'SIGSTOP');
      parent.stdin.end();
      await eventually(() => !isAlive(child));
    });

    it('ends when the parent is killed: with koffi, even if it is stopped', async () => {
      await start('stay');
      if (hasKoffi()) process.kill(child, 'SIGSTOP');
      parent.kill('SIGKILL');
      await eventually(() => !isAlive(child));
    });
  });
});
