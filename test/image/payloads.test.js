const assert = require('node:assert/strict');
const vm = require('node:vm');
const { draw, fixture, load, SHAPE, shapePng } = require('./files');

describe('image payloads', () => {
  const file = shapePng();
  const base64 = file.toString('base64');
  const text = SHAPE.join('\n');

  for (const [name, payload] of Object.entries({
    'a Buffer': file,
    'part of a larger Uint8Array': Uint8Array.from([0, ...file]).subarray(1),
    "a Function node's Uint8Array": vm.runInNewContext('Uint8Array.from(file)', { file }),
    'a Buffer that went through JSON': JSON.parse(JSON.stringify(file)),
    'a Buffer as JSON that nobody parsed': JSON.stringify(file),
    'an ArrayBuffer': Uint8Array.from(file).buffer,
    base64,
    'base64 in lines': `\n${base64.replace(/.{20}/g, '$&\r\n')}\n`,
    'base64 in a Buffer': Buffer.from(base64),
    'a data URL': ` data:image/png;base64,${base64}`,
    'an array of rows': SHAPE,
    'an array of rows as JSON': JSON.stringify(SHAPE),
    'lines of text': text,
    'indented lines with CRLF and a mark': `\ufeff\r\n  ${SHAPE.join(' \r\n\t')}\r\n\r\n`,
    'ragged rows': '###\n#\n##..#',
    'rows with spaces for dark': '  ###\n  #\n  ##  #',
    'a UTF-8 Buffer with a mark': Buffer.from(`\ufeff${text}`),
    'a UTF-16 Buffer': Buffer.from(`\ufeff${text}`, 'utf16le'),
  })) {
    it(`takes ${name}`, () => assert.deepEqual(draw(payload), SHAPE));
  }

  it('takes URL-safe base64', () => {
    const url = fixture('grey.jpg').toString('base64url');
    assert.match(url, /^_/);
    assert.deepEqual(draw(url, { width: 5, height: 3, fit: 'cover' }), SHAPE);
  });

  it('takes art that is dark all over, or for a long while', () => {
    assert.deepEqual(draw('..\n..'), ['..', '..']);
    assert.equal(draw(`${'.'.repeat(128)}\n`.repeat(20) + '#')[20][0], '#');
  });

  for (const [payload, message] of [
    [undefined, /the image is missing, but it must be a PNG/],
    [42, /the image is 42, but/],
    ['hello', /the image is "hello", but it must be a PNG/],
    ['/home/pi/logo.png', /the file itself/],
    [file.toString(), /read as text/],
    [fixture('grey.jpg').toString(), /read as text/],
    [[], /no dots/],
    [Buffer.alloc(0), /an empty Buffer/],
    ['#.\n#x', /row 2 of the image has "x"/],
    [['#.', '# .'], /row 2 of the image has " "/],
    [['#.', '.#', 5], /row 3 of the image is 5/],
    ['["#.", ', /valid JSON/],
    ['#'.repeat(200_000), /at most 65536 dots/],
    [['#'.repeat(1000), ...Array(1000).fill('#')], /at most 65536 dots/],
  ]) {
    it(`refuses with ${message.source}`, () => assert.throws(() => load(payload), message));
  }
});
