const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');

const FOLDER = path.resolve(__dirname, '../../locales');
const read = (language, file) => fs.readFileSync(path.join(FOLDER, language, file), 'utf8');

/** Each string's key, with the placeholders in it. */
function outlineOf(catalogue, prefix = '') {
  return Object.entries(catalogue).flatMap(([key, value]) =>
    typeof value === 'string'
      ? `${prefix}${key} ${value.match(/__\w+__/g)?.toSorted() ?? ''}`
      : outlineOf(value, `${prefix}${key}.`),
  );
}

describe('the locales', () => {
  const files = fs.readdirSync(path.join(FOLDER, 'en-US'));

  it('have the same strings and placeholders in German as in English', () => {
    assert.deepEqual(fs.readdirSync(path.join(FOLDER, 'de')), files);
    for (const file of files.filter((name) => name.endsWith('.json'))) {
      const [english, german] = ['en-US', 'de'].map((language) => outlineOf(JSON.parse(read(language, file))));
      assert.deepEqual(german.toSorted(), english.toSorted(), file);
    }
  });

  it('open the help of each node with a paragraph, under its own name', () => {
    for (const file of files.filter((name) => name.endsWith('.html'))) {
      const opening = new RegExp(`^<script type="text/html" data-help-name="${path.parse(file).name}">\\s*<p>`);
      for (const language of ['en-US', 'de']) assert.match(read(language, file), opening);
    }
  });
});
