const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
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
