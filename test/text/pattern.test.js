const assert = require('node:assert/strict');
const fc = require('fast-check');
const { InputError } = require('../../dist/lib/settings/errors');
const { parsePattern } = require('../../dist/lib/text/pattern');
const { assertRefused } = require('./refusal');

const BELL = [4, 14, 14, 14, 31, 0, 4, 0];

const bits = (row) => row.toString(2).padStart(5, '0');
const art = (row, lit = '#', dark = '.') => bits(row).replace(/./g, (bit) => (bit === '1' ? lit : dark));
const hex = (row) => row.toString(16).padStart(2, '0');
const each = (rows, spell, separator) => rows.map((row) => spell(row)).join(separator);

const sketch = (rows) => `#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 10, 9, 8, 7, 6, 5, 4, 3); /* RS, E [D0-D7] */
byte bell[${rows.length}] = {
${each(rows, (row) => `\tB${bits(row)}, // ${art(row)} (${row})`, '\r\n')}
};
void setup() { lcd.begin(16, 2); lcd.createChar(0, bell); }
void loop() {}`;

const FORMS = {
  numbers: (rows) => rows,
  'a Buffer': (rows) => Buffer.from(rows),
  'a Buffer as JSON': (rows) => Buffer.from(rows).toJSON(),
  'a Buffer as JSON text': (rows) => JSON.stringify(Buffer.from(rows)),
  JSON: (rows) => JSON.stringify(rows, null, 2),
  'JSON art with spaces': (rows) => JSON.stringify(rows.map((row) => art(row, '#', ' '))),
  'arrays of dots': (rows) => rows.map((row) => Array.from(bits(row), Number)),
  'C arrays of dots': (rows) => `int g[8][5] = {${each(rows, (row) => `{${[...bits(row)]}}`, ',')}};`,
  'an array of art': (rows) => rows.map((row) => art(row)),
  'indented art': (rows) => `\ufeff\r\n  ${each(rows, art, ' \r\n  ')}\r\n\r\n`,
  'art with spaces': (rows) => each(rows, (row) => art(row, '#', ' '), '\n'),
  'art of X and _': (rows) => each(rows, (row) => art(row, 'X', '_'), ' '),
  'spaced art': (rows) => each(rows, (row) => [...art(row)].join(' '), '\n'),
  'art after autocorrection': (rows) => each(rows, art, '\n').replaceAll('...', '…'),
  '0s and 1s': (rows) => each(rows, bits, '\r'),
  'a grid from a spreadsheet': (rows) => each(rows, (row) => [...bits(row)].join('\t'), '\r\n'),
  'decimal text': (rows) => rows.join('; '),
  'hex text': (rows) => each(rows, (row) => `0x${hex(row)}`, ', '),
  "a datasheet's hex": (rows) => each(rows, (row) => `${hex(row).toUpperCase()}h`, ' '),
  'a C array': (rows) => `const uint8_t g[] PROGMEM = {${each(rows, (row) => `0b${bits(row)}`, ',')},};`,
  'a whole sketch': sketch,
  'a sketch in a UTF-16 Buffer': (rows) => Buffer.from(`\ufeff${sketch(rows)}`, 'utf16le'),
  'a Python tuple': (rows) => `# a bell\nbell = (\n${each(rows, (row) => `  0b${bits(row)},  # ${art(row)}`, '\n')}\n)`,
  'a Python bytearray': (rows) => `lcd.custom_char(0, bytearray([${rows}]))`,
};

describe('glyph patterns', () => {
  const anyRows = fc.array(fc.integer({ min: 0, max: 31 }), { minLength: 7, maxLength: 8 });

  for (const [name, write] of Object.entries(FORMS)) {
    it(`may be ${name}`, () => {
      const property = fc.property(anyRows, (rows) => {
        fc.pre(String(write(rows)).trim() !== ''); // nothing but spaces is a missing pattern
        assert.deepEqual(parsePattern(write(rows), 8), [...rows, 0].slice(0, 8));
      });
      const examples = [
        BELL,
        new Array(8).fill(0),
        new Array(7).fill(31),
        [0, 1, 0, 1, 1, 0, 1, 0],
        [0, 10, 11, 1, 0, 10, 11, 1],
      ];
      fc.assert(property, { seed: 1, numRuns: 50, examples: examples.map((rows) => [rows]) });
    });
  }

  it('may be a hex dump, unless that could be decimal', () => {
    assert.deepEqual(parsePattern('04 0E 0E 0E 1F 00 04 00', 8), BELL);
    assertRefused(() => parsePattern('04 04 11 11 04 04 00 00', 8), /^pattern row 3 is "11".*0x11/);
  });

  it('fill the tall font from the top', () => {
    assert.deepEqual(parsePattern(BELL, 11), [...BELL, 0, 0, 0]);
    assert.deepEqual(parsePattern([...BELL, 1, 2], 11), [...BELL, 1, 2, 0]);
    assert.deepEqual(parsePattern(Buffer.from([...BELL, 1, 2, 3]), 11), [...BELL, 1, 2, 3]);
    assertRefused(() => parsePattern([...BELL, 1], 11), /it has 9, but it must have 7, 8, 10 or 11 rows/);
  });

  it('name the row that is wrong', () => {
    for (const wrong of [
      32,
      -1,
      1.5,
      NaN,
      null,
      true,
      {},
      '',
      '.##.',
      '.####.',
      '..?..',
      '0010',
      '0x20',
      'B012',
      [1, 0],
    ]) {
      assertRefused(() => parsePattern(BELL.with(2, wrong), 8), /^pattern row 3 is .* but it must be five dots/);
    }
    assertRefused(() => parsePattern('4,14,,14,31,0,4,0', 8), /^pattern row 3 is missing/);
    assertRefused(() => parsePattern(BELL.map(bits).with(4, '11').join('\n'), 8), /^pattern row 5 is "11"/);
    assertRefused(() => parsePattern(Buffer.from(BELL.with(1, 0xff)), 8), /^pattern row 2 is 255/);
    assertRefused(() => parsePattern(sketch(BELL).replace('B11111', 'B111111'), 8), /^pattern row 5 is "B111111"/);
    assertRefused(() => parsePattern(BELL.slice(0, 6), 8), /^pattern row 7 is missing/);
    assertRefused(() => parsePattern([...BELL, 0], 8), /^pattern row 9 is one too many/);
  });

  it('refuse what is missing, ambiguous or huge', () => {
    for (const value of [undefined, null, ' ']) assertRefused(() => parsePattern(value, 8), /^pattern is missing/);
    assertRefused(() => parsePattern(7, 8), /^pattern is 7/);
    assertRefused(() => parsePattern(`a[] = {${BELL}}; b[] = {${BELL}};`, 8), /holds 2 arrays/);
    for (const value of ['#'.repeat(1e6), Buffer.alloc(1e6), new Array(2 ** 32 - 1)]) {
      assertRefused(() => parsePattern(value, 8), /too long/);
    }
  });

  it('give a glyph or an InputError, whatever comes', () => {
    const texts = Object.values(FORMS)
      .map((write) => write(BELL))
      .filter((form) => typeof form === 'string');
    const noise = fc.string({ unit: fc.constantFrom(...'01bBx#.,;{}[]()/*"= \n9-é'), maxLength: 4 });
    const damaged = fc.tuple(fc.constantFrom(...texts), fc.nat(), fc.nat(3), noise).map(([text, at, cut, added]) => {
      const index = at % text.length;
      return text.slice(0, index) + added + text.slice(index + cut);
    });
    const values = fc.oneof(
      damaged,
      damaged,
      fc.anything({ withTypedArray: true, withBigInt: true, withNullPrototype: true }),
      fc.uint8Array(),
    );
    const property = fc.property(values, fc.constantFrom(8, 11), (value, height) => {
      let rows;
      try {
        rows = parsePattern(value, height);
      } catch (error) {
        return error instanceof InputError && error.message.startsWith('pattern');
      }
      return rows.length === height && rows.every((row) => Number.isInteger(row) && row >= 0 && row < 32);
    });
    fc.assert(property, { seed: 2, numRuns: 3000 });
  });
});
