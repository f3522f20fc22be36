// The steps that a user takes in the designer of lcd-panel.

/** In dots, around the picture of a display. */
const MARGIN = 3;

const findCentre = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

class Designer {
  constructor(editor) {
    this.editor = editor;
  }

  get page() {
    return this.editor.page;
  }

  /** `glass` has the display's `columns`. A graphic one, with cells of 6 by 8 dots, also has `gap` 0 and its `width`. */
  async open(id, glass = { columns: 20 }) {
    this.glass = { gap: 1, ...glass };
    await this.editor.open(id);
    await this.page.locator('.lcd-designer').waitFor();
  }

  tool = (type) => this.page.locator(`.lcd-tool[data-type="${type}"]`);
  frame = (name) => this.page.locator('.lcd-artboard').getByRole('button', { name });
  handle = (edges) => this.page.locator(`.lcd-selected [data-edges="${edges}"]`);
  tab = (name) => this.page.locator('.lcd-tabs').getByRole('tab', { name });
  setting = (name) => this.page.locator(`#lcd-setting-${name}`);
  button = (name) => this.page.locator('.lcd-designer').getByRole('button', { name, exact: true });
  findings = () => this.page.locator('.lcd-findings li > span').allInnerTexts();

  value(topic, property = '') {
    const group = this.page.locator('.lcd-heard').getByRole('group', { name: topic, exact: true });
    return group.getByRole('button').filter({ hasText: property });
  }

  /** What the cells of the drawn page read as. */
  async rows() {
    const text = await this.page.locator('.lcd-artboard canvas').getAttribute('aria-label');
    return text.split('\n').map((row) => row.trimEnd());
  }

  /** The dots of a graphic display that glows, as rows of `#` and `.`. */
  readDots() {
    const read = (canvas, [width, margin]) => {
      const scale = canvas.width / (width + 2 * margin);
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
      copy.drawImage(canvas, 0, 0);
      const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
      const readDot = (x, y) => (data[4 * scale * ((y + margin) * canvas.width + x + margin) + 1] > 200 ? '#' : '.');
      const readRow = (y) => Array.from({ length: width }, (_, x) => readDot(x, y)).join('');
      return Array.from({ length: canvas.height / scale - 2 * margin }, (_, y) => readRow(y));
    };
    return this.page.locator('.lcd-artboard canvas').evaluate(read, [this.glass.width, MARGIN]);
  }

  /** The layout as Done would save it. */
  async pages() {
    return JSON.parse((await this.editor.field('pages').inputValue()) || '[]');
  }

  async measureDot() {
    const { columns, gap, width = 6 * columns - gap } = this.glass;
    const box = await this.page.locator('.lcd-artboard canvas').boundingBox();
    return { ...box, dot: box.width / (width + 2 * MARGIN) };
  }

  async locate(target) {
    if (!Array.isArray(target)) {
      await target.scrollIntoViewIfNeeded();
      return findCentre(await target.boundingBox());
    }
    const [{ x, y, dot }, [row, column]] = [await this.measureDot(), target];
    return { x: x + dot * (MARGIN + 6 * column - 3), y: y + dot * (MARGIN + (8 + this.glass.gap) * (row - 1) + 4) };
  }

  /** Each end is a locator, or a cell as `[row, column]`. `meanwhile` runs before the button is let go. */
  async drag(from, to, meanwhile) {
    await this.pull(await this.locate(from), await this.locate(to), meanwhile);
  }

  async dragByDots(from, across, down) {
    const [start, { dot }] = [await this.locate(from), await this.measureDot()];
    await this.pull(start, { x: start.x + across * dot, y: start.y + down * dot });
  }

  async pull(start, end, meanwhile) {
    const { mouse } = this.page;
    await mouse.move(start.x, start.y);
    await mouse.down();
    await mouse.move(end.x, end.y, { steps: 4 });
    await meanwhile?.();
    await mouse.up();
  }

  async fill(settings) {
    for (const [name, value] of Object.entries(settings)) {
      const control = this.setting(name);
      if (await control.isHidden()) await this.page.locator('.lcd-inspector summary').click();
      if (typeof value === 'boolean') await control.setChecked(value);
      else if (await control.evaluate(({ tagName }) => tagName === 'SELECT')) await control.selectOption(value);
      else await control.fill(value);
    }
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }
}

module.exports = { Designer };
