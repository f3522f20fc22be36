const assert = require('node:assert/strict');
const { renderTemplate } = require('../../dist/lib/text/template');
const { assertRefused } = require('./refusal');

describe('templates', () => {
  it('do not escape HTML, and do not read values as templates', () => {
    const msg = { payload: { room: 'A&B <{{topic}}>' }, topic: 'x' };
    assert.equal(renderTemplate('{{payload.room}} {{{topic}}} {{&topic}}{{! note }}', msg), 'A&B <{{topic}}> x x');
  });

  it('print values as payloads are printed', () => {
    const msg = {
      sum: 0.1 + 0.2,
      zero: 0,
      off: false,
      serial: Buffer.from('21.46\r\n'),
      at: new Date(2026, 0, 2),
      o: { a: 1, b: 2 },
    };
    assert.equal(
      renderTemplate('{{sum}} {{zero}} {{off}} {{at}}|{{o}}', msg),
      '0.3 0 false 2026-01-02 00:00:00|a: 1\nb: 2',
    );
    assert.equal(renderTemplate('{{serial}}°C {{sum}}', msg, 1), '21.5°C 0.3');
  });

  it('have sections', () => {
    const msg = { payload: [{ name: 'a', on: true }, { name: 'b' }], unit: 'V', list: [1, null, 2] };
    assert.equal(
      renderTemplate('{{#payload}}{{name}}{{#on}}*{{/on}}{{^on}}-{{/on}}{{unit}} {{/payload}}', msg),
      'a*V b-V ',
    );
    assert.equal(renderTemplate('{{#list}}<{{.}}>{{/list}} {{list.length}} {{list.2}}', msg), '<1><><2> 3 2');
  });

  it('print nothing for a missing value, but refuse a missing payload that they use', () => {
    assert.equal(renderTemplate('[{{payload.a.b}}{{topic}}]', { payload: 1 }), '[]');
    assert.equal(renderTemplate('{{topic}}', { topic: 'x' }), 'x');
    for (const template of ['{{payload}}', '{{payload.t}}', '{{#payload}}x{{/payload}}']) {
      for (const msg of [{}, { payload: null }])
        assertRefused(() => renderTemplate(template, msg), /^payload is missing/);
    }
    assert.equal(renderTemplate('{{payload}}{{^payload}}none{{/payload}}', {}), 'none');
  });

  it('run nothing and reach no prototype', () => {
    const call = () => assert.fail('called');
    const payload = Object.defineProperty({ call, list: [call] }, 'getter', { get: call, enumerable: true });
    const names = [
      'payload.call',
      'payload.call.name',
      'payload.getter',
      'payload.list.pop',
      'constructor.name',
      '__proto__',
      'toString',
    ];
    for (const name of names)
      assert.equal(renderTemplate(`{{${name}}}{{#${name}}}x{{/${name}}}`, { payload }), '', name);
    assert.equal(renderTemplate('{{#payload.list}}{{.}}{{/payload.list}}{{>part}}', { payload }), '');
    assert.equal(payload.list.length, 1);
  });

  it('say what is broken', () => {
    assertRefused(() => renderTemplate('{{payload', {}), /^template "{{payload" .*Unclosed tag/);
    assertRefused(() => renderTemplate('{{#a}}', {}), /Unclosed section "a"/);
  });

  it('stay within the limits', () => {
    const msg = { a: new Array(1000).fill(1), big: 'x'.repeat(40_000), yes: true };
    const nested = (name, depth, inner) => `{{#${name}}}`.repeat(depth) + inner + `{{/${name}}}`.repeat(depth);
    assertRefused(() => renderTemplate('x'.repeat(65_537), msg), /^template is too long/);
    assertRefused(() => renderTemplate('{{big}}{{big}}', msg), /too long: the limit is 64 KiB/);
    assertRefused(() => renderTemplate(nested('a', 6, 'text'), msg), /too long/);
    assertRefused(() => renderTemplate(nested('a', 6, ''), msg), /too often/);
    assertRefused(() => renderTemplate(nested('yes', 17, ''), msg), /too deeply/);
    assert.equal(renderTemplate(nested('yes', 16, 'x'), msg), 'x');
    assertRefused(() => renderTemplate(`{{a${' '.repeat(60_000)}b}}`, msg), /too many blanks/);
  });

  it('stay right when there are more of them than the cache holds', () => {
    for (let n = 0; n < 1200; n++)
      assert.equal(renderTemplate(`${n % 600}:{{payload}}`, { payload: n }), `${n % 600}:${n}`);
  });
});
