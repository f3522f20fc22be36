const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const path = require('node:path');
const { eventually } = require('../support/eventually');

const ROOT = path.resolve(__dirname, '../..');

describe('npm start', function () {
  this.timeout(60_000);
  let child;

  function start(PORT) {
    child = spawn(process.execPath, ['--import', 'tsx', 'scripts/start.ts'], {
      cwd: ROOT,
      env: { ...process.env, PORT },
    });
    const run = { output: '', exitCode: once(child, 'close').then(([code]) => code) };
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (run.output += text));
    }
    return run;
  }

  afterEach(() => child.kill());

  it('draws the demo as it changes, and leaves nothing behind', async () => {
    const run = start('0');
    await eventually(() => assert.match(run.output, /┌─{20}┐\n│Home +\d\d:\d\d:\d\d│\n│. Inside +2\d\.\d°C│/));
    assert.match(run.output, /Desk · 128x64 ssd1306\n┌─{64}┐\n(│[⠀-⣿]{64}│\n){16}└/);
    const readings = () => new Set(run.output.match(/Outside +\d\.\d°C/g));
    await eventually(() => assert.ok(readings().size > 1));

    const [, url] = /Editor: (http:\/\/127\.0\.0\.1:\d+\/)/.exec(run.output);
    const press = (name) => fetch(`${url}inject/lcd-demo-${name}`, { method: 'POST' });
    const readOled = async () =>
      (await (await fetch(`${url}lcd/displays`)).json()).find(({ name }) => name === 'Desk').glass.text.join('\n');
    await press('select');
    await eventually(async () => assert.match(await readOled(), /Heat to +21\.5°C/));
    await press('ring');
    await eventually(() => assert.match(run.output, /│ +Someone is here +│/));

    const [, folder] = /User directory : (.*)/.exec(run.output);
    assert.ok(fs.existsSync(folder));
    child.kill('SIGINT');
    assert.equal(await run.exitCode, 0);
    assert.ok(!fs.existsSync(folder));
    assert.doesNotMatch(run.output, /\[error\]|\[lcd-panel:/);
  });

  it('says what to do when the port is taken', async () => {
    const taken = net.createServer().listen(0, '127.0.0.1');
    await once(taken, 'listening');
    const { port } = taken.address();
    const run = start(String(port));
    const exitCode = await run.exitCode;
    taken.close();
    assert.equal(exitCode, 1);
    assert.ok(run.output.includes(`If port ${port} is taken, set PORT`), run.output);
  });

  it('refuses a PORT that is no number', async () => {
    const run = start('http');
    assert.equal(await run.exitCode, 1);
    assert.match(run.output, /PORT.*"http"/);
  });
});
