const assert = require('node:assert/strict');
const vm = require('node:vm');
const fc = require('fast-check');
const { decodeText } = require('../../dist/lib/text/decode');
const { MAX_TEXT_BYTES } = require('../../dist/lib/text/limit');
const { formatLines } = require('../../dist/lib/text/formatter');
const { markNumbers } = require('./marks');
const { assertRefused } = require('./refusal');

const format = (payload, decimals) => formatLines(payload, decimals).map((line) => line && line.text);

describe('payloads', () => {
  it('end lines at CR, LF and CRLF, and drop one line end at the end', () => {
    assert.deepEqual(format('a\rb\nc\r\n\r\nd\r\n'), ['a', 'b', 'c', '', 'd']);
    assert.deepEqual(format('a\n\n'), ['a', '']);
    for (const empty of ['', '\n', [], {}, Buffer.alloc(0)]) assert.deepEqual(format(empty), ['']);
  });

  it('decode Buffers', () => {
    const text = 'café 5° € “x”';
    const utf16 = () => Buffer.from(`\ufeff${text}`, 'utf16le');
    const windows = Buffer.from('caf\xe9 5\xb0 \x80 \x93x\x94', 'latin1');
    for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text}`), utf16(), utf16().swap16(), windows]) {
      assert.equal(decodeText(bytes), text);
      for (const form of [bytes, bytes.toJSON(), Uint8Array.from(bytes).buffer]) assert.deepEqual(format(form), [text]);
    }
    assert.equal(decodeText(Uint8Array.of(0x8a, 0x8c, 0x8e, 0x99, 0x9f, 0xff)), 'ŠŒŽ™Ÿÿ');
    assertRefused(() => format({ type: 'Buffer', data: [65, 'x'] }), /numbers from 0 to 255/);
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
    assert.equal(format(numbers).join(' '), '0 0 0.3 0.1 0 21.7 0.3333333333 1766319305.123 9007199254740991 1.6e-19');
    assert.deepEqual(format([NaN, Infinity, -Infinity, 12n, false]), ['--', '∞', '-∞', '12', 'false']);
  });

  it('add and subtract hundredths as on paper', () => {
    const cents = fc.integer({ min: -50_000, max: 50_000 });
    const property = fc.property(cents, cents, (a, b) => format(a / 100 + b / 100)[0] === String((a + b) / 100));
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it('round to decimals, also where the number came as text', () => {
    assert.deepEqual(format([1.005, -0.001, 3, -2.675], 2), ['1.01', '0.00', '3.00', '-2.68']);
    assert.deepEqual(format([' 21.46\r\n', Buffer.from('21.46'), '21,46', { t: 21.46 }], 1), [
      '21.5',
      '21.5',
      '21,5',
      't: 21.5',
    ]);
    const others = ['21.46 V', '0x1F', '1,500', '12345678901234567890', '192.168.1.1'];
    assert.deepEqual(format(others, 1), others);
    assert.deepEqual(format('007'), ['007']);
  });

  it('mark every value that is wholly a number, wherever it stands', () => {
    const mark = (payload) => markNumbers(formatLines(payload));
    assert.equal(
      mark([1, ' -2.5', Buffer.from('3\n'), '1,234.5', '1,234', '004512']),
      '‹1›| ‹-2.5›|‹3›|‹1,234.5›|‹1,234›|‹004512›',
    );
    assert.equal(mark(['4 V', 'Room 12', true, NaN, '01761234567']), '4 V|Room 12|true|--|01761234567');
    assert.equal(mark({ a1: 270, b: '12', c: [1, { d: 2 }], e: '3 m' }), 'a1: ‹270›|b: ‹12›|c: [‹1›, {d: ‹2›}]|e: 3 m');
    assert.equal(mark(Buffer.from('98765\0\0')), '‹98765›');
  });

  it('lose only the bad bytes of UTF-8', () => {
    const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
    assert.equal(decodeText(Buffer.from('18.0°C 19.5°').subarray(0, -1)), '18.0°C 19.5\ufffd');
    assert.equal(decodeText(join('Привет ', [0xff], 'мир')), 'Привет \ufffdмир');
    assert.equal(decodeText(join('Łza 1', [0x80], '2')), 'Łza 1\ufffd2');
  });

  it('keep Latin-1 that happens to hold a pair of UTF-8', () => {
    for (const [bytes, text] of [
      ['\x84Gru\xdf\x93 f\xfcr', '„Gruß“ für'],
      ['\xabCAF\xc9\xbb', '«CAFÉ»'],
      ['21\xb0', '21°'],
    ]) {
      assert.equal(decodeText(Buffer.from(bytes, 'latin1')), text);
    }
  });

  it('show dates in local time', () => {
    assert.deepEqual(format([new Date(2026, 2, 9, 7, 5), new Date(NaN)]), ['2026-03-09 07:05:00', '--']);
  });

  it('make rows of arrays and objects', () => {
    assert.deepEqual(format(['a\nb', null, undefined, [1, 2], { x: 1, y: 2 }]), [
      'a',
      'b',
      null,
      null,
      '1, 2',
      'x: 1, y: 2',
    ]);
    assert.deepEqual(format({ t: 21.5, note: 'a\nb', none: null, in: { list: [1, 2] } }), [
      't: 21.5',
      'note: a b',
      'none: ',
      'in: {list: [1, 2]}',
    ]);
    assert.deepEqual(format(new Map([[1, new Set('ab')]])), ['1: [a, b]']);
    assert.deepEqual(format(new Error('no sensor')), ['no sensor']);
  });

  it("understand values from a Function node's sandbox", () => {
    const payload = vm.runInNewContext('[new Date(2026, 0, 1), Uint8Array.of(104, 105)]');
    assert.deepEqual(format(payload), ['2026-01-01 00:00:00', 'hi']);
  });

  it('must be there', () => {
    for (const payload of [undefined, null]) assertRefused(() => format(payload), /^payload is missing/);
    assertRefused(() => format(() => 1), /^payload is a function/);
  });

  it('may hold 64 KiB and no more', () => {
    for (const payload of ['a'.repeat(65_536), 'é'.repeat(32_768), Buffer.alloc(65_536, 0xe9)]) {
      assert.equal(format(payload)[0].length, payload.length);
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
      assertRefused(() => format(payload), /too long: the limit is 64 KiB/);
    }
  });

  it('may not contain themselves or nest without end', () => {
    const loop = { name: 'a' };
    loop.next = [loop];
    assertRefused(() => format(loop), /contains itself/);
    assertRefused(() => format(JSON.parse('['.repeat(1000) + ']'.repeat(1000))), /nested too deeply/);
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
      for (const { text, numbers } of formatLines([value]).filter(Boolean)) {
        assert.doesNotMatch(text, /[\r\n]|\[object |undefined/);
        for (const [start, end] of numbers) assert.match(text.slice(start, end), /^[-+.\d][-+.,\da-fx]*$/i);
      }
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});
