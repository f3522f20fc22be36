const assert = require('node:assert/strict');
const fc = require('fast-check');
const { LayoutDocument, readDrafts } = require('./sources');

const text = (words) => ({ type: 'text', text: words });
const freeze = (value) => (typeof value === 'object' && Object.values(value).forEach(freeze), Object.freeze(value));
const PAGES = freeze([
  { name: 'home', elements: [text('a'), { ...text('b'), fromLaterRelease: 1 }] },
  { name: 'power', seconds: 9, elements: [] },
]);
const open = (limits = { pages: 4, elements: 6 }) => new LayoutDocument(PAGES, limits);
const outline = ({ pages }) =>
  pages.map(({ name, elements }) => `${name}:${elements.map((each) => each.text).join('')}`);

describe("the designer's document", () => {
  it('keeps settings that it does not know, and drops those that are made blank', () => {
    const layout = open();
    layout.select(1);
    layout.editElement({ row: 2, text: '', unit: ' ', decimals: 0 });
    assert.deepEqual(layout.selected, { type: 'text', fromLaterRelease: 1, row: 2, unit: ' ', decimals: 0 });
  });

  it('undoes a gesture in one step, on the page where it was made', () => {
    const layout = open();
    layout.select(0);
    for (const words of ['H', 'Ha', 'Hall']) layout.editElement({ text: words }, 'text');
    layout.endGesture();
    layout.editElement({ text: 'Hallway' }, 'text');
    layout.showPage(1);
    layout.undo();
    assert.deepEqual([layout.pageIndex, layout.selected.text], [0, 'Hall']);
    layout.undo();
    assert.equal(layout.pages, PAGES);
    assert.equal(layout.canUndo, false);
  });

  it('does not join the edits of two elements', () => {
    const layout = open();
    for (const index of [0, 1]) {
      layout.select(index);
      layout.editElement({ text: 'x' }, 'text');
    }
    layout.undo();
    assert.deepEqual(outline(layout), ['home:xb', 'power:']);
  });

  it('takes a cancelled gesture back, but not the edit before one that did nothing', () => {
    const layout = open();
    layout.addElement(text('c'));
    layout.cancelGesture('drag');
    layout.editElement({ row: 3 }, 'drag');
    layout.cancelGesture('drag');
    assert.deepEqual([layout.selected, layout.canRedo], [text('c'), false]);
  });

  it('has nothing to undo after an edit that changes nothing, and nothing to redo after a new one', () => {
    const layout = open();
    layout.select(0);
    layout.editElement({ text: 'a' });
    layout.movePage(-1);
    assert.equal(layout.canUndo, false);
    layout.removeElement();
    layout.undo();
    layout.restackElement('front');
    assert.deepEqual([outline(layout), layout.selection, layout.canRedo], [['home:ba', 'power:'], 1, false]);
  });

  it('copies, moves and removes pages, and keeps the last', () => {
    const layout = open();
    layout.addPage({ ...layout.page, name: 'Home' });
    layout.addPage({ ...layout.page, name: 'Home 2' });
    layout.movePage(0);
    layout.select(0);
    layout.moveElementToPage(3);
    assert.deepEqual(outline(layout), ['Home 3:b', 'home:ab', 'Home 2:ab', 'power:a']);
    for (let n = 0; n < 4; n++) layout.removePage();
    assert.deepEqual(outline(layout), ['Home 3:']);
  });

  it('refuses to grow past its limits', () => {
    const layout = open({ pages: 3, elements: 3 });
    const added = [layout.addPage(layout.page), layout.addElement(text('c')), layout.addElement(text('d'))];
    const empty = { name: 'more', elements: [] };
    assert.deepEqual([...added, layout.addPage(empty), layout.addPage(empty)], [false, true, false, true, false]);
  });

  it('comes back to its start by undo, and to its end by redo, whatever was done', () => {
    const steps = [
      (layout, n) => layout.addElement(text(String(n))),
      (layout, n) => layout.select(layout.page.elements[n] && n),
      (layout, n) => layout.editElement({ row: n }, n % 2 ? 'move' : undefined),
      (layout) => layout.removeElement(),
      (layout) => layout.restackElement('back'),
      (layout, n) => layout.moveElementToPage(n),
      (layout) => layout.addPage(layout.page),
      (layout, n) => layout.showPage(n),
      (layout, n) => layout.movePage(n),
      (layout) => layout.removePage(),
      (layout) => layout.cancelGesture('move'),
    ];
    const property = fc.property(
      fc.array(fc.tuple(fc.constantFrom(...steps), fc.nat(3)), { size: 'medium' }),
      (script) => {
        const layout = open();
        for (const [step, n] of script) {
          step(layout, n);
          assert.ok(layout.pages.includes(layout.page));
          assert.equal(layout.selected === undefined, layout.selection === undefined);
        }
        const end = layout.pages;
        while (layout.canUndo) layout.undo();
        assert.equal(layout.pages, PAGES);
        while (layout.canRedo) layout.redo();
        assert.equal(layout.pages, end);
      },
    );
    fc.assert(property, { seed: 7, numRuns: 200 });
  });

  it('reads pages as a list or as JSON, and nothing else', () => {
    assert.deepEqual(readDrafts('[{"name":"a"}]'), [{ name: 'a', elements: [] }]);
    assert.deepEqual(readDrafts(''), []);
    for (const saved of ['[', '${PAGES}', {}, [1], [{ elements: [null] }]]) assert.equal(readDrafts(saved), undefined);
  });
});
