const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { KEYS } = require('../../dist/lib/keys/key');

const FOLDER = path.resolve(__dirname, '../../locales');
const read = (language, file) => fs.readFileSync(path.join(FOLDER, language, file), 'utf8');

/** Each string's key, with the placeholders in it. */
function outlineCatalogue(catalogue, prefix = '') {
  return Object.entries(catalogue).flatMap(([key, value]) =>
    typeof value === 'string'
      ? `${prefix}${key} ${value.match(/__\w+__/g)?.toSorted() ?? ''}`
      : outlineCatalogue(value, `${prefix}${key}.`),
  );
}

describe('the locales', () => {
  const files = fs.readdirSync(path.join(FOLDER, 'en-US'));

  it('have the same strings and placeholders in German as in English', () => {
    assert.deepEqual(fs.readdirSync(path.join(FOLDER, 'de')), files);
    for (const file of files.filter((name) => name.endsWith('.json'))) {
      const [english, german] = ['en-US', 'de'].map((language) => outlineCatalogue(JSON.parse(read(language, file))));
      // An error's English text is its message.
      const listStrings = (outline) => outline.filter((entry) => !entry.startsWith('error.')).toSorted();
      assert.deepEqual(listStrings(german), listStrings(english), file);
    }
  });

  it('have a German text for the key of every error, which asks only for its values', () => {
    const { error: texts } = JSON.parse(read('de', 'lcd-display.json'));
    const { status } = JSON.parse(read('en-US', 'common.json'));
    const folder = path.join(FOLDER, '../lib');
    const sources = fs
      .readdirSync(folder, { recursive: true })
      .filter((name) => /^(?!home-assistant).*\.ts$/.test(name));
    const code = sources.map((name) => fs.readFileSync(path.join(folder, name), 'utf8')).join();
    const phrases = [...code.matchAll(/\{\s+key: '(\w+)'(?:,\s+values(: \{[^}]*\})?)?/g)];
    assert.ok(phrases.length > 100);
    for (const [, key, values] of phrases.filter(([, key]) => ![...KEYS, 'untranslated'].includes(key))) {
      assert.ok(key in texts, key);
      for (const [, name] of `${texts[key]} ${status[key]}`.matchAll(/__(\w+)__/g)) {
        if (values) assert.match(values, new RegExp(`[{,]\\s+${name}\\b`), key);
      }
    }
  });

  it('open the help of each node with a paragraph, under its own name', () => {
    for (const file of files.filter((name) => name.endsWith('.html'))) {
      const opening = new RegExp(`^<script type="text/html" data-help-name="${path.parse(file).name}">\\s*<p>`);
      for (const language of ['en-US', 'de']) assert.match(read(language, file), opening);
    }
  });
});
