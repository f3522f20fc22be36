// Runs flows of this package's nodes in node-red-node-test-helper.
const helper = require('node-red-node-test-helper');
const manifest = require('../../package.json');

helper.init(require.resolve('node-red'));

const core = (file) => require(`@node-red/nodes/core/${file}`);

// Node-RED loads a node's file once. The helper does so for each test, and would leave all of their listeners.
const { events } = require('@node-red/util');
const listListeners = () =>
  events.eventNames().flatMap((name) => events.listeners(name).map((listener) => [name, listener]));
const addedAtLoad = [];
const withCleanup = (load) => (RED) => {
  const before = new Set(listListeners().map(([, listener]) => listener));
  load(RED);
  addedAtLoad.push(...listListeners().filter(([, listener]) => !before.has(listener)));
};

const MODULES = [
  ...Object.values(manifest['node-red'].nodes).map((file) => withCleanup(require(`../../${file}`))),
  ...['common/24-complete', 'common/25-catch', 'common/25-status', 'function/15-change'].map(core),
];

async function undeploy() {
  await helper.unload();
  for (const [name, listener] of addedAtLoad.splice(0)) events.off(name, listener);
}

const onTab = (node) =>
  /^lcd-(display|wiring)$/.test(node.type) ? node : { z: 'tab', x: 100, y: 100, wires: [], ...node };

/** Deploys the nodes with a Catch and a Complete node over all of them. */
async function deploy(nodes) {
  const scope = nodes.map(({ id }) => id);
  const watchers = [
    { id: 'catch', type: 'catch', wires: [['ended']] },
    { id: 'complete', type: 'complete', scope, wires: [['ended']] },
    { id: 'ended', type: 'helper' },
    { id: 'out', type: 'helper' },
  ];
  await helper.load(MODULES, [{ id: 'tab', type: 'tab' }, ...[...nodes, ...watchers].map(onTab)]);

  const outputs = [];
  const waiting = new Map();
  let count = 0;
  helper.getNode('out').on('input', (msg) => outputs.push(msg));
  helper.getNode('ended').on('input', (msg) => waiting.get(msg._msgid)?.(msg.error?.message));
  return {
    outputs,
    node: (id) => helper.getNode(id),
    /** Resolves when a node ends the message: with the error's text if Catch got it, else with undefined. */
    send: (id, msg = {}) =>
      new Promise((resolve) => {
        const _msgid = `m${count++}`;
        waiting.set(_msgid, resolve);
        helper.getNode(id).receive({ ...msg, _msgid });
      }),
    async rows(id = 'lcd') {
      const { display } = helper.getNode(id);
      await display.settled();
      return display.glass().text.map((row) => row.trimEnd());
    },
    readStatus: (id) =>
      helper
        .getNode(id)
        .status.getCalls()
        .findLast(({ thisValue }) => thisValue.id === id)?.args[0],
    errors: () =>
      helper
        .log()
        .args.map(([entry]) => entry)
        .filter(({ level }) => level === helper.log().ERROR),
  };
}

module.exports = { deploy, undeploy };
