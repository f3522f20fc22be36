const assert = require('node:assert/strict');
const { parseMenuItems } = require('../../dist/lib/scene/menu-items');
const { switchChannels, toColor } = require('../../dist/lib/settings/color');
const { toLevel } = require('../../dist/lib/settings/level');
const { isNoReading, readNumber, toBoolean, toKeyword, toList, toNumber } = require('../../dist/lib/settings/values');
const { readJson, readProperty, toPath } = require('../../dist/lib/text/message-data');
const { formatBigNumber } = require('../../dist/lib/text/numbers');
const { parsePattern } = require('../../dist/lib/text/pattern');
const { toGlyphKey } = require('../../dist/lib/text/repertoire');
const { assertRefused } = require('./refusal');

/** A word as MQTT, a serial line, a file and JSON deliver it. */
const listForms = (word) => [
  word,
  `\ufeff${word}\r\n`,
  `\n ${word}\n\n`,
  Buffer.from(`${word}\0`),
  Buffer.from(`\ufeff${word}`, 'utf16le'),
  Buffer.from(word).toJSON(),
];

const READERS = {
  number: [(value) => toNumber('n', value), '47,5', 47.5],
  level: [(value) => toLevel('n', value), '47,5 %', 47.5],
  'big number': [formatBigNumber, '47,5', '47.5'],
  switch: [(value) => toBoolean('n', value), 'OFF', false],
  keyword: [(value) => toKeyword('n', value, ['left', 'center']), 'Centre', 'center'],
  colour: [(value) => toColor('n', value), '#FF0033', [1, 0, 0.2]],
  list: [toList, '["mb", "hb"]', ['mb', 'hb']],
  character: [toGlyphKey, '🔔', '🔔'],
  pattern: [(value) => parsePattern(value, 8), '4,14,14,14,31,0,4,0', [4, 14, 14, 14, 31, 0, 4, 0]],
};

describe('values in a message', () => {
  for (const [name, [read, word, meaning]] of Object.entries(READERS)) {
    it(`give the same ${name} in every form`, () => {
      for (const form of listForms(word)) assert.deepEqual(read(form), meaning, JSON.stringify(form));
    });
  }

  it('give a pattern that was copied from a forum or a spreadsheet', () => {
    assert.deepEqual(parsePattern('```csv\n4.0,14.0,14,14,31,0,4,0\n```', 8), READERS.pattern[2]);
  });

  it('are refused unread when they are huge', () => {
    const data = new Proxy(new Array(30e6), {
      get: (list, key) => (key === 'length' ? list.length : assert.fail('read')),
    });
    for (const [read] of Object.values(READERS)) {
      for (const huge of ['1'.repeat(30e6), Buffer.alloc(30e6, '1'), { type: 'Buffer', data }]) {
        assertRefused(() => read(huge), /^.{0,300}(must be|too long)/);
      }
    }
  });

  it('are numbers only where there is one reading of them', () => {
    assert.deepEqual(
      ['−3', '1e3', '0x1F', '1,234.5', '1.234,5', '0,125'].map(readNumber),
      [-3, 1000, 31, 1234.5, 1234.5, 0.125],
    );
    for (const value of ['', ' ', '1 2', '4\n7', '12 V', null, true, [], NaN])
      assert.equal(readNumber(value), undefined);
    assertRefused(() => toNumber('max', '1,500'), /could mean 1500 or 1.500/);
  });

  it('tell of a dead sensor', () => {
    for (const value of [NaN, 'NaN', 'Unknown', ...listForms('unavailable')]) {
      assert.deepEqual([isNoReading(value), formatBigNumber(value)], [true, '--']);
    }
    assert.deepEqual([0, '', 'off'].filter(isNoReading), []);
  });

  it('are colours as people write them', () => {
    for (const value of [
      'Red',
      'f00',
      'rgb(255 0 0)',
      '255, 0, 0',
      [1, 0, 0],
      { r: 255, g: 0, b: 0 },
      '{"r":255,"g":0,"b":0}',
    ]) {
      assert.deepEqual(toColor('color', value), [1, 0, 0], String(value));
    }
    assert.deepEqual(switchChannels([0.4, 0.2, 0.1]), [1, 1, 0]);
    assertRefused(() => toColor('color', 'reddish'), /^color is "reddish"/);
  });

  it('are found by a path, in their own data alone', () => {
    const data = readJson(Buffer.from('{"ENERGY":{"Power":[5,6]},"PM2.5":9}'));
    const find = (path) => readProperty(data, toPath('property', path));
    assert.deepEqual(['ENERGY.Power.1', 'ENERGY.Power[0]', 'PM2.5', '["PM2.5"]'].map(find), [6, 5, 9, 9]);
    for (const path of ['constructor', '__proto__', 'ENERGY.Power.map', 'none.0']) assert.equal(find(path), undefined);
  });
});

describe("a choice's options", () => {
  it('may be a list, text with commas, or JSON', () => {
    for (const options of [['eco', 'max'], 'eco, max\r\n', ...listForms('["eco", "max"]')]) {
      const [item] = parseMenuItems([{ id: 'mode', type: 'choice', options }]);
      assert.deepEqual(
        item.options.map(({ value }) => value),
        ['eco', 'max'],
      );
    }
  });
});
