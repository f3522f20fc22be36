// A scene with no driver under it, on a clock that the test owns.
const { brightness } = require('../../dist/lib/actions/brightness');
const { clear } = require('../../dist/lib/actions/clear');
const { cursor } = require('../../dist/lib/actions/cursor');
const { customChar } = require('../../dist/lib/actions/custom-char');
const { drawArea } = require('../../dist/lib/actions/draw-area');
const { image } = require('../../dist/lib/actions/image');
const { pressKey } = require('../../dist/lib/actions/key');
const { menu } = require('../../dist/lib/actions/menu');
const { page } = require('../../dist/lib/actions/page');
const { print } = require('../../dist/lib/actions/print');
const { shift } = require('../../dist/lib/actions/shift');
const { widget } = require('../../dist/lib/actions/widget');
const { render } = require('../../dist/lib/render/frame');
const { advanceScene, createScene, evictOwner, findNextChange, takeMark } = require('../../dist/lib/scene/scene');
const { readSettings } = require('../../dist/lib/settings/schema');
const { SlotTable } = require('../../dist/lib/text/slots');

const ACTIONS = {
  print,
  clear,
  cursor,
  shift,
  area: drawArea,
  image,
  widget,
  char: customChar,
  brightness,
  page,
  menu,
};

/** In the tests a message holds the node's own settings too. */
const toRequest = (msg) => ({ own: msg, data: msg, payload: msg.payload, topic: msg.topic, env: msg.readEnv });

function sceneOn(panel, isSimulated = true) {
  const slots = new SlotTable(panel.glyphs.slots);
  const settle = (result) => (advanceScene(self.scene, panel.grid, self.scene.now), result);
  const self = {
    scene: createScene(panel),
    /** Takes a message's place in the order now, and gives the function that applies it. Its owner is `msg.owner`. */
    begin(name, msg = {}) {
      const { scene } = self;
      const context = { scene, panel, isSimulated, mark: takeMark(scene, msg.owner ?? name) };
      const settings = readSettings(ACTIONS[name].schema, { own: msg, panel });
      const change = ACTIONS[name].prepare(context, settings, toRequest(msg));
      return () => (change instanceof Promise ? change.then((late) => settle(late?.())) : settle(change()));
    },
    apply: (name, msg) => self.begin(name, msg)(),
    press: (key) => settle(pressKey({ scene: self.scene, panel }, key)),
    evict: (owner) => settle(evictOwner(self.scene, owner)),
    at: (ms) => advanceScene(self.scene, panel.grid, ms),
    render: () => render(self.scene, panel, slots),
    nextChange: () => Math.min(findNextChange(self.scene), self.render().until),
    rows: () =>
      self.render().frame.cells.map((row) =>
        row
          .map(({ text }) => text)
          .join('')
          .trimEnd(),
      ),
  };
  settle();
  return self;
}

module.exports = { ACTIONS, sceneOn, toRequest };
