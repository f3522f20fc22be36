// The rules of the flow library's scorecard. That every node has an example is tested with the examples.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const manifest = require('../../package.json');

const read = (file) => fs.readFileSync(path.resolve(__dirname, '../..', file), 'utf8');

describe('the package', () => {
  it('has a scoped name, a licence, the keyword and its versions', () => {
    assert.match(manifest.name, /^@[\w-]+\/[\w-]+$/);
    assert.equal(manifest.license, 'MIT');
    assert.match(read('LICENSE'), /^MIT License/);
    assert.ok(manifest.keywords.includes('node-red'));
    assert.match(manifest['node-red'].version, /^>=4/);
    assert.match(manifest.engines.node, /^>=20/);
  });

  it('has at most six dependencies', () => assert.ok(Object.keys(manifest.dependencies).length <= 6));

  it('registers each node by a literal name in an inline script', () => {
    for (const [type, file] of Object.entries(manifest['node-red'].nodes)) {
      assert.match(
        read(file.replace(/\.js$/, '.html')),
        new RegExp(`<script[^>]*>\\s*RED.nodes.registerType\\("${type}"`),
      );
    }
  });

  it('ties its lock file to no registry', () => assert.doesNotMatch(read('package-lock.json'), /"resolved"/));
});
