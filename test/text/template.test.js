const assert = require('node:assert/strict');
const { renderLines } = require('../../dist/lib/text/template');
const { markNumbers } = require('./marks');
const { assertRefused } = require('./refusal');

const renderTemplate = (template, msg, decimals) =>
  renderLines(template, msg, { decimals })
    .map(({ text }) => text)
    .join('\n');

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

  it('mark the values that are numbers, and not the digits of their own text', () => {
    const msg = { payload: { load: 23456, co2: '1450\r\n', name: 'Tank 2' } };
    const lines = renderLines('L1 {{payload.load}}\n{{payload.name}} {{payload.co2}} ppm', msg);
    assert.equal(markNumbers(lines), 'L1 ‹23456›|Tank 2 ‹1450› ppm');
  });

  it('read into JSON that nobody parsed', () => {
    const json = '{"tank":{"level":73},"list":[1,2]}';
    for (const payload of [json, `\ufeff${json}\r\n`, Buffer.from(`${json}\0`), Buffer.from(json).toJSON()]) {
      assert.equal(
        renderTemplate('{{payload.tank.level}}% {{#payload.list}}{{.}};{{/payload.list}}', { payload }),
        '73% 1;2;',
      );
      assert.equal(renderTemplate('{{#payload}}{{tank.level}}{{/payload}}', { payload }), '73');
    }
    assert.equal(renderTemplate('{{payload}}', { payload: json }), json);
    assert.equal(renderTemplate('{{payload.a}} {{payload.b}}', { payload: '{"a":nan,"b":2}' }), '-- 2');
    assertRefused(() => renderTemplate('{{payload.a}}', { payload: '{"a":2' }), /"payload.a" from .* not valid JSON/);
    assert.equal(
      renderTemplate('{{#payload}}{{.}} {{topic}}{{/payload}}', { payload: '{ALARM}', topic: 'a' }),
      '{ALARM} a',
    );
    assertRefused(() => renderTemplate('{{payload.a}}', { payload: `{${' '.repeat(2 ** 20)}}` }), /limit is 1 MiB/);
  });

  it('take from the environment what msg.env lacks, where they are given it', () => {
    const env = (name) => ({ ROOM: 'Hall', SITE: 'North' })[name];
    const render = (msg, options) => markNumbers(renderLines('{{env.ROOM}} {{env.SITE}}', msg, options));
    assert.equal(render({}, { env }), 'Hall North');
    assert.equal(render({ env: { ROOM: 'Attic' } }, { env }), 'Attic North');
    assert.equal(render({}, {}), ' ');
  });

  it('keep their labels when their readings are stale', () => {
    const msg = { payload: { damp: 63, open: true }, topic: 'Cellar' };
    const stale = (template, message = msg) => markNumbers(renderLines(template, message, { stale: '--' }));
    assert.equal(stale('{{topic}} {{payload.damp}}%'), 'Cellar --%');
    assert.equal(stale('Door {{#payload.open}}open{{/payload.open}}{{^payload.open}}shut{{/payload.open}}'), 'Door --');
    assert.equal(stale('{{topic}} {{level}} m', { topic: 'Well', level: 4 }), 'Well -- m');
    assert.equal(stale('Pump runs'), '--');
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
