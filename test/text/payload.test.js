const assert = require('node:assert/strict');
const vm = require('node:vm');
const fc = require('fast-check');
const { decodeText } = require('../../dist/lib/text/decode');
const { MAX_TEXT_BYTES } = require('../../dist/lib/text/limit');
const { textOf } = require('../../dist/lib/text/payload');
const { assertRefused } = require('./refusal');

const linesOf = (payload, decimals) => textOf(payload, decimals).lines;

describe('payloads', () => {
  it('end lines at CR, LF and CRLF, and drop one line end at the end', () => {
    assert.deepEqual(linesOf('a\rb\nc\r\n\r\nd\r\n'), ['a', 'b', 'c', '', 'd']);
    assert.deepEqual(linesOf('a\n\n'), ['a', '']);
    for (const empty of ['', '\n', [], {}, Buffer.alloc(0)]) assert.deepEqual(linesOf(empty), ['']);
  });

  it('decode Buffers', () => {
    const text = 'café 5° € “x”';
    const utf16 = () => Buffer.from(`\ufeff${text}`, 'utf16le');
    const windows = Buffer.from('caf\xe9 5\xb0 \x80 \x93x\x94', 'latin1');
    for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text}`), utf16(), utf16().swap16(), windows]) {
      assert.equal(decodeText(bytes), text);
      for (const form of [bytes, bytes.toJSON(), Uint8Array.from(bytes).buffer])
        assert.deepEqual(linesOf(form), [text]);
    }
    assert.equal(decodeText(Uint8Array.of(0x8a, 0x8c, 0x8e, 0x99, 0x9f, 0xff)), 'ŠŒŽ™Ÿÿ');
    assertRefused(() => textOf({ type: 'Buffer', data: [65, 'x'] }), /numbers from 0 to 255/);
  });

  it('show numbers without a floating-point tail', () => {
    const numbers = [
      0,
      -0,
      0.1 + 0.2,
      100.1 - 100,
      0.1 + 0.2 - 0.3,
      Math.fround(21.7),
      1 / 3,
      1766319305.123,
      2 ** 53 - 1,
      1.6e-19,
    ];
    assert.equal(linesOf(numbers).join(' '), '0 0 0.3 0.1 0 21.7 0.3333333333 1766319305.123 9007199254740991 1.6e-19');
    assert.deepEqual(linesOf([NaN, Infinity, -Infinity, 12n, false]), ['--', '∞', '-∞', '12', 'false']);
  });

  it('add and subtract hundredths as on paper', () => {
    const cents = fc.integer({ min: -50_000, max: 50_000 });
    const property = fc.property(cents, cents, (a, b) => linesOf(a / 100 + b / 100)[0] === String((a + b) / 100));
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it('round to decimals, also where the number came as text', () => {
    assert.deepEqual(linesOf([1.005, -0.001, 3, -2.675], 2), ['1.01', '0.00', '3.00', '-2.68']);
    assert.deepEqual(linesOf([' 21.46\r\n', Buffer.from('21.46'), '21,46', { t: 21.46 }], 1), [
      '21.5',
      '21.5',
      '21,5',
      't: 21.5',
    ]);
    const others = ['21.46 V', '0x1F', '1,500', '12345678901234567890', '192.168.1.1'];
    assert.deepEqual(linesOf(others, 1), others);
    assert.deepEqual(linesOf('007'), ['007']);
  });

  it('mark the lines that are just a number', () => {
    const { numeric } = textOf([1, '-2.5', Buffer.from('3\n'), '1,234.5', null, '4 V', '', true, NaN]);
    assert.deepEqual(numeric, [true, true, true, true, false, false, false, false, false]);
  });

  it('show dates in local time', () => {
    assert.deepEqual(linesOf([new Date(2026, 2, 9, 7, 5), new Date(NaN)]), ['2026-03-09 07:05:00', '--']);
  });

  it('make rows of arrays and objects', () => {
    assert.deepEqual(linesOf(['a\nb', null, undefined, [1, 2], { x: 1, y: 2 }]), [
      'a',
      'b',
      null,
      null,
      '1, 2',
      'x: 1, y: 2',
    ]);
    assert.deepEqual(linesOf({ t: 21.5, note: 'a\nb', none: null, in: { list: [1, 2] } }), [
      't: 21.5',
      'note: a b',
      'none: ',
      'in: {list: [1, 2]}',
    ]);
    assert.deepEqual(linesOf(new Map([[1, new Set('ab')]])), ['1: [a, b]']);
    assert.deepEqual(linesOf(new Error('no sensor')), ['no sensor']);
  });

  it("understand values from a Function node's sandbox", () => {
    const payload = vm.runInNewContext('[new Date(2026, 0, 1), Uint8Array.of(104, 105)]');
    assert.deepEqual(linesOf(payload), ['2026-01-01 00:00:00', 'hi']);
  });

  it('must be there', () => {
    for (const payload of [undefined, null]) assertRefused(() => textOf(payload), /^payload is missing/);
    assertRefused(() => textOf(() => 1), /^payload is a function/);
  });

  it('may hold 64 KiB and no more', () => {
    for (const payload of ['a'.repeat(65_536), 'é'.repeat(32_768), Buffer.alloc(65_536, 0xe9)]) {
      assert.equal(linesOf(payload)[0].length, payload.length);
    }
    const half = 'a'.repeat(MAX_TEXT_BYTES / 2);
    let doubled = [];
    for (let depth = 0; depth < 12; depth++) doubled = new Array(100).fill(doubled);
    for (const payload of [
      `${half}${half}a`,
      'é'.repeat(32_769),
      Buffer.alloc(65_537),
      [half, half],
      { a: half, b: half },
      new Array(2 ** 32 - 1),
      doubled,
    ]) {
      assertRefused(() => textOf(payload), /too long: the limit is 64 KiB/);
    }
  });

  it('may not contain themselves or nest without end', () => {
    const loop = { name: 'a' };
    loop.next = [loop];
    assertRefused(() => textOf(loop), /contains itself/);
    assertRefused(() => textOf(JSON.parse('['.repeat(1000) + ']'.repeat(1000))), /nested too deeply/);
  });

  it('give lines without line ends, whatever they hold', () => {
    const anything = fc.anything({
      withDate: true,
      withMap: true,
      withSet: true,
      withTypedArray: true,
      withBigInt: true,
      withNullPrototype: true,
      withSparseArray: true,
      maxDepth: 3,
    });
    const property = fc.property(anything, (value) => {
      const { lines, numeric } = textOf([value]);
      assert.equal(numeric.length, lines.length);
      for (const line of lines) assert.doesNotMatch(line ?? '', /[\r\n]|\[object |undefined/);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});
