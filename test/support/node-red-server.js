// A real Node-RED on a free loopback port, started as `npm start` starts it.
const unregister = require('tsx/cjs/api').register();
const { launchNodeRed } = require('../../scripts/start/node-red.ts');
unregister();

/** Resolves once the flows run. `settings` is plain data; the `url` that comes back ends in a slash. */
async function startNodeRed({ flows = [], env, keptFolder, settings = {} } = {}) {
  let log = '';
  const { started, stop } = launchNodeRed({ flows, env, keptFolder, settings, onLog: (line) => (log += `${line}\n`) });
  const url = await started;
  if (!url) throw new Error(`Node-RED did not start its flows:\n${log}`);
  return { url, log: () => log, stop };
}

module.exports = { startNodeRed };
