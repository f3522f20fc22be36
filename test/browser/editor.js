// A real Node-RED's editor in Chromium, and the steps that the browser tests take in it.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { startNodeRed } = require('../support/node-red-server');

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
const TAB = { id: 'tab', type: 'tab', label: 'Flow' };
/** Node-RED 4 has no dark theme of its own: one is installed by setting these. */
const DARK_THEME = `:root {
  --red-ui-primary-background: #222; --red-ui-secondary-background: #2b2b2b; --red-ui-tertiary-background: #333;
  --red-ui-form-background: #2b2b2b; --red-ui-form-input-background: #222; --red-ui-form-button-background: #222;
  --red-ui-workspace-button-background: #333; --red-ui-workspace-button-background-hover: #444;
  --red-ui-primary-text-color: #eee; --red-ui-secondary-text-color: #aaa; --red-ui-form-text-color: #eee;
  --red-ui-workspace-button-color: #ccc; --red-ui-text-color-error: #f88; --red-ui-form-tips-background: #333;
}`;

function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((dir) => NAMES.map((name) => path.join(dir, name)));
  return (process.env.CHROMIUM ? [process.env.CHROMIUM] : onPath).find((file) => fs.existsSync(file));
}

/** Config nodes stay as they are; the others are put on one tab, in columns. */
function createFlow(nodes) {
  const isConfig = ({ type }) => type === 'lcd-display' || type === 'lcd-wiring';
  const placed = (node, n) => ({
    z: TAB.id,
    x: 140 + 200 * Math.floor(n / 12),
    y: 40 + 50 * (n % 12),
    wires: [[]],
    ...node,
  });
  return [TAB, ...nodes.filter(isConfig), ...nodes.filter((node) => !isConfig(node)).map(placed)];
}

class Editor {
  /** Console errors and warnings, uncaught exceptions, and requests that leave the server. */
  complaints = [];

  async start(executablePath, { nodes, env, keptFolder, settings, locale = 'en-US', deviceScaleFactor = 1 }) {
    const { chromium } = require('playwright-core');
    await Promise.all([
      startNodeRed({ flows: createFlow(nodes), env, keptFolder, settings }).then((server) => (this.server = server)),
      chromium.launch({ executablePath, args: FLAGS }).then((browser) => (this.browser = browser)),
    ]);
    this.page = await this.browser.newPage({ locale, deviceScaleFactor, viewport: { width: 1400, height: 1200 } });
    this.page.on('pageerror', (error) => this.complaints.push(error.stack));
    this.page.on('console', (message) => {
      // Node-RED catches what a node's form throws, and only logs it.
      const isComplaint = ['error', 'warning'].includes(message.type()) || /error|onedit/i.test(message.text());
      if (isComplaint) this.complaints.push(`${message.text()} (${message.location().url})`);
    });
    this.page.on('request', (request) => {
      if (!request.url().startsWith(this.server.url) && /^http/.test(request.url()))
        this.complaints.push(request.url());
    });
    // Node-RED 5's first tip throws where the editor takes over a second to load.
    await this.page.request.post(`${this.server.url}settings/user`, {
      data: { editor: { view: { 'view-show-tips': false } } },
    });
    await this.load();
  }

  async stop() {
    await Promise.all([this.browser?.close(), this.server?.stop()]);
  }

  async load() {
    await this.page.goto(this.server.url);
    await this.page.locator('.red-ui-tab a[href="#tab"]').waitFor();
    await this.page.locator('#red-ui-loading-progress').waitFor({ state: 'hidden' });
    await this.page.addStyleTag({ content: '.red-ui-tray { transition: none !important }' });
  }

  /** The control of a setting, in the dialog on top. */
  field(name) {
    return this.page.locator(`#node-input-${name}, #node-config-input-${name}`);
  }

  problem(name) {
    return this.page.locator(`#lcd-problem-${name}`).innerText();
  }

  button(name) {
    return this.page.locator('.lcd-form').getByRole('button', { name, exact: true });
  }

  async waitForForm(type) {
    await this.page.locator(`#${type}-form`).waitFor();
    // Node-RED moves the focus into a dialog once it has slid in.
    await this.page.waitForFunction(() => document.activeElement.closest('.red-ui-tray-body'));
  }

  async open(id) {
    const type = await this.page.evaluate((id) => {
      const node = RED.nodes.node(id);
      if (node._def.category === 'config') RED.editor.editConfig('', node.type, id);
      else RED.editor.edit(node);
      return node.type;
    }, id);
    await this.waitForForm(type);
  }

  /** With `ok` or `cancel`, the dialog on top. */
  async close(how = 'ok') {
    const form = await this.page.locator('.lcd-form').getAttribute('id');
    await this.page.locator(`#node-dialog-${how}, #node-config-dialog-${how}`).dispatchEvent('click');
    await this.page.locator(`#${form}`).waitFor({ state: 'detached' });
  }

  async fill(settings) {
    for (const [name, value] of Object.entries(settings)) {
      const field = this.field(name);
      const type = await field.evaluate((control) => {
        control.closest('details')?.setAttribute('open', '');
        return control.type;
      });
      if (type === 'checkbox') await field.setChecked(String(value) === 'true');
      else await (type === 'select-one' ? field.selectOption(value) : field.fill(value));
    }
  }

  /** A node as a deploy would save it. */
  saved(id) {
    return this.page.evaluate((id) => JSON.parse(JSON.stringify(RED.nodes.convertNode(RED.nodes.node(id)))), id);
  }

  node(id, read) {
    return this.page.evaluateHandle((id) => RED.nodes.node(id), id).then((node) => node.evaluate(read));
  }

  async deploy() {
    const deployed = this.page.waitForResponse((response) => response.url().endsWith('/flows'));
    await this.page.locator('#red-ui-header-button-deploy').click();
    assert.ok((await deployed).ok());
  }

  async inject(id) {
    assert.ok((await fetch(`${this.server.url}inject/${id}`, { method: 'POST' })).ok);
  }

  showSidebar() {
    return this.page.evaluate(() => RED.sidebar.show('lcd'));
  }

  /** Drags a node from the palette into the flow. */
  async drop(type, x) {
    await this.page.locator(`.red-ui-palette-node[data-palette-type="${type}"]`).hover();
    await this.page.mouse.down();
    await this.page.mouse.move(x, 400, { steps: 10 });
    await this.page.mouse.up();
    const id = await this.page.evaluate((type) => RED.nodes.filterNodes({ type }).at(-1).id, type);
    return this.page.locator(`[id="${id}"]`);
  }

  /** Switches the dark theme on for good: every text below `selector` must then stand out from its ground. */
  async assertLegibleInTheDark(selector) {
    const hasOwn = await this.page.evaluate(() => {
      document.documentElement.classList.add('nr-theme-dark');
      return parseInt(RED.settings.version) >= 5;
    });
    await this.page.addStyleTag({ content: `* { transition: none !important } ${hasOwn ? '' : DARK_THEME}` });
    const texts = await this.page.locator(`${selector} *`).evaluateAll((tags) => {
      const read = (color) => color.match(/[\d.]+/g).map(Number);
      const measure = ([red, green, blue]) => 0.3 * red + 0.59 * green + 0.11 * blue;
      const findGround = (tag) => {
        const color = read(getComputedStyle(tag).backgroundColor);
        return (color[3] ?? 1) > 0.5 ? color : findGround(tag.parentElement);
      };
      return tags
        .filter((tag) => tag.checkVisibility() && [...tag.childNodes].some(({ data }) => data?.trim()))
        .map((tag) => ({
          text: tag.textContent,
          ink: measure(read(getComputedStyle(tag).color)),
          ground: measure(findGround(tag)),
        }));
    });
    assert.ok(texts.length > 0);
    assert.deepEqual(
      texts.filter(({ ink, ground }) => ground > 128 || ink - ground < 50),
      [],
    );
  }

  /** From one share of an element's width and height to another. */
  async drag(locator, from, to) {
    const { x, y, width, height } = await locator.boundingBox();
    await this.page.mouse.move(x + from[0] * width, y + from[1] * height);
    await this.page.mouse.down();
    await this.page.mouse.move(x + to[0] * width, y + to[1] * height, { steps: 8 });
    await this.page.mouse.up();
  }
}

/** A suite with an editor of its own. Any complaint of the browser's fails the test during which it came. */
function describeInEditor(title, options, tests) {
  describe(title, function () {
    this.timeout(120_000);
    const editor = new Editor();
    before(async function () {
      const chromium = findChromium();
      if (chromium) return editor.start(chromium, options);
      assert.notEqual(process.env.REQUIRE_CHROMIUM, '1', 'Chromium is required, but neither on PATH nor in CHROMIUM');
      console.log(`\n  Skipping "${title}": no Chromium on PATH or in CHROMIUM.`);
      this.skip();
    });
    after(() => editor.stop());
    afterEach(() => assert.deepEqual(editor.complaints.splice(0), []));
    tests(editor);
  });
}

module.exports = { describeInEditor, Editor, findChromium };
