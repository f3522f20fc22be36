const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { DEVICE_SETTINGS } = require('../../dist/lib/drivers/device');
const { DRIVERS } = require('../../dist/lib/drivers/modules');
const { WIRING_SETTINGS } = require('../../dist/lib/links/settings');
const { DISPLAY } = require('../../dist/lib/runtime/display-settings');
const { SCHEMAS } = require('../support/schemas');

const read = (file) => fs.readFileSync(path.resolve(__dirname, '../..', file), 'utf8');

/** The names that a help text defines or sets as code. A word in a sentence does not count. */
const listNamed = (html) =>
  [...html.matchAll(/<(?:dt|code)\b[^>]*>([^<]*)/g)].flatMap(([, text]) => text.trim().split(/[,\s]+/));

describe('the help', () => {
  for (const [type, schema] of Object.entries(SCHEMAS)) {
    // An alert's layout refers to lcd-print for its words.
    const isReferred = (name) => type === 'lcd-page' && name !== 'action';
    const words = Object.entries(schema).flatMap(([name, { options = [] }]) => [
      name,
      ...options.filter((option) => typeof option === 'string' && !isReferred(name)),
    ]);
    for (const language of ['en-US', 'de']) {
      it(`of ${type} names every setting and keyword in ${language}`, () => {
        const named = listNamed(read(`locales/${language}/${type}.html`));
        assert.deepEqual(
          words.filter((word) => !named.includes(word)),
          [],
        );
      });
    }
  }
});

describe('the help of the config nodes', () => {
  const links = DRIVERS.flatMap((driver) => driver.links);
  const pins = links.flatMap((link) => link.listPins({}).map(({ setting }) => setting));
  const listNames = (...schemas) => schemas.flatMap((one) => Object.keys(one.settings ?? one));
  const NAMES = {
    'lcd-display': listNames(DISPLAY, DEVICE_SETTINGS, ...DRIVERS),
    'lcd-wiring': [...listNames(WIRING_SETTINGS, ...links), ...pins],
  };

  it('names every setting of every driver and link, in both languages', () => {
    for (const [type, names] of Object.entries(NAMES)) {
      for (const language of ['en-US', 'de']) {
        const named = listNamed(read(`locales/${language}/${type}.html`));
        assert.deepEqual(
          names.filter((name) => !named.includes(name)),
          [],
        );
      }
    }
  });
});

describe('the manual', () => {
  it('names every setting of these nodes', () => {
    const manual = ['nodes', 'panels', 'graphics'].map((page) => read(`docs/${page}.md`)).join();
    const names = new Set(Object.values(SCHEMAS).flatMap(Object.keys));
    assert.deepEqual(
      [...names].filter((name) => !manual.includes(`\`${name}\``)),
      [],
    );
  });
});
