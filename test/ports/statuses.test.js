const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');

const SOURCES = path.join(__dirname, '../../lib/ports');

/** Each status that the ports can give, with the names of its values. */
function listStatuses() {
  const files = fs.readdirSync(SOURCES, { recursive: true }).filter((name) => name.endsWith('.ts'));
  const source = files.map((name) => fs.readFileSync(path.join(SOURCES, name), 'utf8')).join();
  return [...source.matchAll(/key: '(\w+)'(?:,\s+values: \{ (\w+))?/g)].map(([, key, value]) => ({ key, value }));
}

describe("the statuses of the ports' errors", () => {
  for (const [locale, longest] of [
    ['en-US', 25],
    ['de', 28],
  ]) {
    it(`are short in ${locale}, and use their values`, () => {
      const texts = require(`../../locales/${locale}/common.json`).status;
      const statuses = listStatuses();
      assert.ok(statuses.length > 25);
      for (const { key, value } of statuses) {
        assert.equal(/__(\w+)__/.exec(texts[key])?.[1], value, key);
        assert.ok(texts[key].replace(/__\w+__/, 'dialout').length <= longest, key);
      }
    });
  }
});
