const assert = require('node:assert/strict');
const { exampleFiles, readExample } = require('../examples/examples');
const { describeInEditor } = require('./editor');

describeInEditor('an imported example', { nodes: [] }, (editor) => {
  for (const file of exampleFiles()) {
    it(`${file} has no red triangle`, async () => {
      const problems = await editor.page.evaluate((flow) => {
        RED.nodes.import(flow);
        const nodes = flow.filter(({ type }) => type.startsWith('lcd-')).map(({ id }) => RED.nodes.node(id));
        for (const node of nodes) RED.editor.validateNode(node);
        return nodes.filter(({ valid }) => !valid).map(({ id, validationErrors }) => `${id}: ${validationErrors}`);
      }, readExample(file));
      assert.deepEqual(problems, []);
    });
  }
});
