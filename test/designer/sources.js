// The parts of the designer that need no browser. They are only ever bundled, so they are loaded from their source.
const unregister = require('tsx/cjs/api').register();
module.exports = {
  ...require('../../nodes/editor/saved.ts'),
  ...require('../../nodes/panel/editor/drafts.ts'),
  ...require('../../nodes/panel/editor/designer/consequences.ts'),
  ...require('../../nodes/panel/editor/designer/document.ts'),
  ...require('../../nodes/panel/editor/designer/new-elements.ts'),
  ...require('../../nodes/panel/editor/designer/places.ts'),
  ...require('../../nodes/panel/editor/designer/starters.ts'),
};
unregister();
