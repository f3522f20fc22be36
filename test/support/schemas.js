// The settings of each flow node that reads them from the message.
const { MESSAGE } = require('../../dist/lib/actions/action');
const { PORT } = require('../../dist/lib/actions/port');
const { READ } = require('../../dist/lib/actions/read-settings');
const { ACTIONS } = require('./scene');

const OWN = {
  ...Object.fromEntries(
    ['print', 'clear', 'cursor', 'shift', 'brightness', 'widget', 'page', 'menu'].map((name) => [
      name,
      ACTIONS[name].schema,
    ]),
  ),
  'custom-char': ACTIONS.char.schema,
  'draw-area': ACTIONS.area.schema,
  image: ACTIONS.image.schema,
  read: READ,
  port: PORT,
};

const SCHEMAS = Object.fromEntries(Object.entries(OWN).map(([name, own]) => [`lcd-${name}`, { ...own, ...MESSAGE }]));

module.exports = { SCHEMAS };
