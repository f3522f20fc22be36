const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { mock } = require('node:test');
const { locateMenuFile, MenuFile } = require('../../dist/lib/runtime/menu-file');
const { MenuStore } = require('../../dist/lib/runtime/menu-store');
const { parseMenuItems } = require('../../dist/lib/scene/menu-items');

const VERSION_1 = fs.readFileSync(path.join(__dirname, '../fixtures/menu-values-1.json'), 'utf8');
const refusal = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

describe("a menu's store", () => {
  let userDir, file, warnings, writes;
  const open = (isReadOnly) => {
    const menuFile = new MenuFile(file, isReadOnly);
    writes = mock.method(menuFile, 'write').mock;
    return MenuStore.open(menuFile, (text) => warnings.push(text));
  };
  const plant = (text) => {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  };
  const stored = () => JSON.parse(fs.readFileSync(file, 'utf8')).values;
  const names = () => fs.readdirSync(path.dirname(file)).sort();
  /** Moves the clock on, and lets the writes that fell due finish. */
  const pass = async (ms) => {
    mock.timers.tick(ms);
    await new Promise(setImmediate);
    await Promise.allSettled(writes.calls.map(({ result }) => result));
    await new Promise(setImmediate);
  };

  beforeEach(() => {
    userDir = fs.mkdtempSync(path.join(os.tmpdir(), 'lcd-store-'));
    file = locateMenuFile(userDir, 'menu');
    warnings = [];
    mock.timers.enable({ apis: ['setTimeout'] });
  });
  afterEach(() => {
    mock.reset();
    fs.rmSync(userDir, { recursive: true });
  });

  it('reads and writes version 1', async () => {
    plant(VERSION_1);
    const values = Object.fromEntries(open().values);
    assert.deepEqual(values, { pump: true, target: 21.5, mode: 'eco' });
    fs.rmSync(file);
    const store = open();
    for (const [id, value] of Object.entries(values)) store.set(id, value, 'outside');
    await store.close();
    assert.deepEqual([fs.readFileSync(file, 'utf8'), names(), warnings], [VERSION_1, ['menu.json'], []]);
  });

  it('takes any text as an id, and a file that an editor has saved', async () => {
    for (const id of ['../up', 'a-'.repeat(200)]) assert.match(locateMenuFile('/u', id), /^.u.lcd-menus.\w{64}\.json$/);
    plant(`\ufeff${VERSION_1.replaceAll('\n', '\r\n')}`);
    const store = open();
    store.set('__proto__', 3, 'choice');
    await store.close();
    assert.deepEqual([...open().values].slice(-2).flat(), ['mode', 'eco', '__proto__', 3]);
  });

  it('writes a choice within a second, even behind a value from outside', async () => {
    const store = open();
    store.set('target', 19, 'outside');
    store.set('pump', true, 'choice');
    store.set('target', 18, 'outside');
    await pass(500);
    assert.deepEqual(stored(), { pump: true, target: 18 });
  });

  it('writes values from outside once a minute and at a stop, and never the same again', async () => {
    const store = open();
    for (let second = 1; second <= 150; second++) {
      store.set('target', second, 'outside');
      await pass(1000);
    }
    assert.deepEqual([writes.callCount(), stored()], [2, { target: 120 }]);
    await store.close();
    assert.deepEqual([writes.callCount(), stored()], [3, { target: 150 }]);
    const again = open();
    again.set('target', 150, 'choice');
    await again.close();
    assert.equal(writes.callCount(), 0);
  });

  it('syncs the new text before it takes the place of the old, and then the folder', async () => {
    plant(VERSION_1);
    const handle = await fs.promises.open(file);
    const synced = [];
    mock.method(Object.getPrototypeOf(handle), 'sync', async () => synced.push([names(), stored().target]));
    await handle.close();
    const store = open();
    store.set('target', 7, 'choice');
    await store.close();
    assert.deepEqual(synced, [
      [['menu.json', 'menu.json.tmp'], 21.5],
      [['menu.json'], 7],
    ]);
  });

  it('keeps each damaged or newer file aside', async () => {
    const texts = ['', VERSION_1.slice(0, 9), '\0'.repeat(80), 'null', '{"version":1,"values":{"a":null}}'];
    const newer = '{"version":2,"values":{"target":9}}';
    for (const text of [...texts, newer]) {
      plant(text);
      const store = open();
      assert.equal(store.values.size, 0);
      store.set('pump', true, 'choice');
      await store.close();
      assert.deepEqual(stored(), { pump: true });
    }
    const aside = warnings.map((text) => fs.readFileSync(/kept as (.*)$/.exec(text)[1], 'utf8'));
    assert.deepEqual(aside, [...texts, newer]);
    assert.match(warnings.at(-1), /version 2, from a newer release.*menu\.json\.newer-1$/);
  });

  it('never writes over an unreadable file that it could not move', async () => {
    plant(VERSION_1);
    const reading = mock.method(fs, 'readFileSync', refusal('EIO')).mock;
    const moving = mock.method(fs, 'renameSync', refusal('EROFS')).mock;
    const store = open();
    reading.restore();
    assert.match(warnings[0], /EIO.*left as it is/);
    store.set('target', 7, 'choice');
    await pass(500);
    assert.equal(stored().target, 21.5);
    moving.restore();
    await store.close();
    assert.deepEqual([fs.readFileSync(`${file}.damaged-1`, 'utf8'), stored()], [VERSION_1, { target: 7 }]);
  });

  it('warns once of a full disk, keeps its values over a deploy, and tries again', async () => {
    plant(VERSION_1);
    const renaming = mock.method(fs.promises, 'rename', refusal('ENOSPC')).mock;
    const store = open();
    const firstWrites = writes;
    for (const value of [6, 7]) {
      store.set('target', value, 'choice');
      await pass(500);
    }
    await store.close();
    assert.deepEqual([warnings.length, names(), stored().target], [1, ['menu.json'], 21.5]);
    assert.match(warnings[0], /will not outlive a restart.*ENOSPC/);
    assert.equal(open().values.get('target'), 7);
    writes = firstWrites;
    renaming.restore();
    await pass(60_000);
    assert.equal(stored().target, 7);
  });

  it("touches nothing under Node-RED's readOnly", async () => {
    plant('{');
    const store = open(true);
    store.set('pump', true, 'choice');
    await store.close();
    assert.deepEqual([names(), fs.readFileSync(file, 'utf8')], [['menu.json'], '{']);
    assert.match(warnings[1], /readOnly/);
  });

  it('falls back to the default where a value no longer fits', () => {
    const store = open();
    const values = { high: 40, kind: 1, gone: 'eco', typed: '2', fits: 0, now: true, absent: 5 };
    for (const [id, value] of Object.entries(values)) store.set(id, value, 'outside');
    const items = parseMenuItems([
      { id: 'high', type: 'number', max: 30, value: 20 },
      { id: 'kind', type: 'toggle' },
      { id: 'gone', type: 'choice', options: 'day, night' },
      { id: 'typed', type: 'choice', options: [1, 2] },
      { id: 'fits', type: 'number', value: 9 },
      { id: 'now', type: 'action', value: 'go' },
    ]);
    assert.deepEqual(store.restore(items), ['high', 'kind', 'gone']);
    const expected = { high: 20, kind: false, gone: 'day', typed: 2, fits: 0 };
    assert.deepEqual(Object.fromEntries(items.map(({ id, value }) => [id, value])), { ...expected, now: 'go' });
    assert.deepEqual(Object.fromEntries(store.values), { ...expected, absent: 5 });
    assert.match(warnings[0], /"high": the stored 40 no longer fits, so it is 20/);
  });

  it('forgets the oldest of too many values', () => {
    const store = open();
    for (let n = 0; n <= 1024; n++) store.set(`item${n}`, n, 'outside');
    assert.deepEqual([store.values.size, store.values.has('item0')], [1024, false]);
  });
});
