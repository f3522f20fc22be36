const assert = require('node:assert/strict');
const { PROFILES } = require('../../dist/lib/drivers/modules');
const { previewPage } = require('../../dist/lib/layout/preview');
const designer = require('./sources');

const { addConsequences, createValueDraft, feedDraft, findBox, findPanel, moveBox, placeDraft, resizeBox } = designer;
const LCD = findPanel({ size: '20x4' });
const OLED = findPanel({ profile: 'ssd1306', size: '128x64' });
const readPlace = ({ row, column, width, height }) => [row, column, width, height];
const hear = (topic, property, value, naming) => ({ heard: { topic, ...naming }, property, value });

describe('placing elements in the designer', () => {
  it('gives a new element the free room where it is dropped', () => {
    const page = [{ type: 'clock', row: 1, column: 16 }];
    assert.deepEqual(readPlace(placeDraft({ type: 'value' }, page, LCD, { x: 7, y: 0 })), [1, 1, 15, 1]);
    assert.deepEqual(readPlace(placeDraft({ type: 'sparkline' }, page, LCD, { x: 7, y: 3 })), [3, 1, 20, 2]);
    assert.deepEqual(readPlace(placeDraft({ type: 'value' }, page, LCD)), [2, 1, 20, 1]);
  });

  it('keeps a box on the glass, and at least one cell large', () => {
    const box = findBox({ type: 'text', row: '2', column: '5', width: 4 }, LCD);
    assert.deepEqual(moveBox(box, { x: 99, y: -9 }, LCD), { unit: 'cells', x: 16, y: 0, width: 4, height: 1 });
    assert.deepEqual(resizeBox(box, { x: -1, y: 1 }, { x: 99, y: 9 }, LCD), { ...box, x: 7, width: 1, height: 3 });
  });

  it('lets a snug box follow its text, and leaves the width that the user gave', () => {
    const text = { type: 'text', text: 'Text', row: 1, column: 11, width: 4, height: 1 };
    assert.equal(addConsequences(text, { text: '🏠 Hall' }, LCD).width, 6);
    assert.equal(addConsequences(text, { text: 'Far too long for this' }, LCD).width, 10);
    assert.deepEqual(addConsequences({ ...text, width: 9 }, { text: 'Hall' }, LCD), { text: 'Hall' });
    assert.deepEqual(readPlace(addConsequences(text, { font: '10x20' }, OLED)), [1, 11, 7, 3]);
  });

  it('scales a stored picture with its box, and inverts it', () => {
    const image = { type: 'image', x: 0, y: 0, width: 4, height: 2, picture: '4x2:ww==' };
    // ##.. over ..## doubles to F0 F0 0F 0F.
    assert.equal(addConsequences(image, { width: 8, height: 4 }, OLED).picture, '8x4:8PAPDw==');
    assert.equal(addConsequences(image, { invert: true }, OLED).picture, '4x2:PA==');
  });

  it('labels a heard value by what it measures, or else by where', () => {
    const garden = hear('zigbee2mqtt/back_garden', 'temperature', -3.2);
    const { topic, property, ...look } = createValueDraft(garden, []);
    assert.deepEqual([topic, property], ['zigbee2mqtt/back_garden', 'temperature']);
    assert.deepEqual(look, { type: 'value', label: 'Temperature', unit: '°', decimals: 1 });
    assert.equal(createValueDraft(garden, [look]).label, 'Back garden');
    assert.equal(createValueDraft(hear('home/door/state', '', 'ON'), []).label, 'Door');
    const { label, unit } = createValueDraft(hear('sensor.pv', '', '812', { label: 'Solar', unit: 'W' }), []);
    assert.deepEqual([label, unit], ['Solar', 'W']);
  });

  it('widens a blank scale for the value that is dropped on it', () => {
    const power = hear('plug', 'power', 1234);
    assert.equal(feedDraft({ type: 'bar' }, power).max, 2000);
    assert.deepEqual(Object.keys(feedDraft({ type: 'bar', min: 0, max: 500 }, power)), ['topic', 'property']);
    assert.equal(feedDraft({ type: 'clock' }, power), undefined);
  });

  for (const language of ['en-US', 'de']) {
    it(`offers every display starting layouts without a warning, in ${language}`, () => {
      const strings = require(`../../locales/${language}/lcd-panel.json`);
      const t = (key) => key.split('.').reduce((part, name) => part[name], strings);
      const displays = PROFILES.flatMap(({ id, sizes }) => sizes.map((size) => ({ profile: id, size })));
      const turned = [{ rotation: 90 }, { cellFont: '6x13' }, { cellFont: '9x15' }, { cellFont: '10x20' }];
      const panels = [...displays, ...turned.map((more) => ({ profile: 'ssd1306', ...more }))].map(findPanel);
      const faults = [
        ...new Map(panels.map((panel) => [JSON.stringify([panel.grid, panel.cell]), panel])).values(),
      ].flatMap((panel) => {
        const starters = designer.listStarters(panel, t);
        assert.ok(starters.length >= 2);
        return starters.flatMap(({ id, elements }) => {
          const { reports, glyphCount } = previewPage(panel, elements, [], Date.UTC(2026, 8, 23, 12));
          const isFaulty = ({ element, isCut, overlaps }) =>
            !element || element.isClipped || isCut || overlaps.length > 0;
          return reports.some(isFaulty) || glyphCount > 8
            ? `${id} on ${panel.grid.columns}x${panel.grid.rows} ${panel.glass}`
            : [];
        });
      });
      assert.deepEqual(faults, []);
    });
  }
});
