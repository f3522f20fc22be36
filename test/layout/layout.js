// A layout on a scene whose clock the test owns.
const { parseLayout } = require('../../dist/lib/layout/parse');
const { Display } = require('../../dist/lib/runtime/display');
const { LayoutRunner } = require('../../dist/lib/runtime/layout-runner');
const { takeMark } = require('../../dist/lib/scene/scene');
const { sceneOn } = require('../support/scene');

const LCD = new Display({ size: '20x4' }, {}).panel;
const OLED = new Display({ profile: 'ssd1306', size: '128x64' }, {}).panel;

const onePage = (...elements) => ({ pages: [{ name: 'home', elements }] });

function layoutOn(panel, source) {
  const self = sceneOn(panel);
  const commit = (change) => (change(), self.at(self.scene.now), { isSeen: true });
  const stage = {
    panel,
    get scene() {
      return self.scene;
    },
    begin: (owner) => takeMark(self.scene, owner),
    perform({ prepare }, { mark }) {
      const change = prepare({ scene: self.scene, panel, mark });
      return change instanceof Promise ? change.then(commit) : commit(change);
    },
  };
  const warnings = [];
  const runner = new LayoutRunner(stage, 'panel', (problem) => warnings.push(problem));
  Object.assign(self, {
    runner,
    warnings,
    draw(edited) {
      const { layout, problems } = parseLayout(edited, panel);
      warnings.push(...problems);
      runner.draw(layout);
    },
    feed: (topic, payload, data) => runner.feed({ topic, payload, data }),
    /** A part of the glass as rows of # and . */
    art(x, y, width, height) {
      const { bitmap } = self.render().frame.graphics;
      const readRow = (row) => bitmap.dots.slice(row * bitmap.width + x, row * bitmap.width + x + width);
      return Array.from({ length: height }, (_, n) => Array.from(readRow(y + n), (dot) => '.#'[dot]).join(''));
    },
  });
  self.draw(source);
  return self;
}

module.exports = { LCD, OLED, layoutOn, onePage };
