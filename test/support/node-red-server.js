// A real Node-RED on loopback, with this package installed in a scratch user folder.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { name: PACKAGE_NAME } = require('../../package.json');

const ROOT = path.resolve(__dirname, '../..');

const SETTINGS = {
  uiHost: '127.0.0.1',
  // The system picks a free one, and Node-RED logs which.
  uiPort: 0,
  flowFile: 'flows.json',
  credentialSecret: false,
  telemetry: { enabled: false, updateNotification: false },
  externalModules: { palette: { allowInstall: false } },
  editorTheme: { tours: false, palette: { catalogues: [] } },
};

function createUserFolder(flows, settings) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'node-red-lcd-'));
  const link = path.join(folder, 'node_modules', PACKAGE_NAME);
  fs.mkdirSync(path.dirname(link), { recursive: true });
  fs.symlinkSync(ROOT, link, 'junction');
  fs.writeFileSync(path.join(folder, 'flows.json'), JSON.stringify(flows));
  fs.writeFileSync(
    path.join(folder, 'settings.js'),
    `module.exports = ${JSON.stringify({ ...SETTINGS, ...settings })};`,
  );
  return folder;
}

/**
 * Resolves once the flows run.
 * @param {{ flows?: object[], settings?: object }} options `settings` is plain data, laid over the ones above.
 * @returns {Promise<{ url: string, log: () => string, stop: () => Promise<void> }>} `url` ends in a slash.
 */
async function startNodeRed({ flows = [], settings = {} } = {}) {
  const folder = createUserFolder(flows, settings);
  const child = spawn(process.execPath, [require.resolve('node-red/red.js'), '--userDir', folder], {
    // The log is read below, so it has to be in English.
    env: { ...process.env, LC_ALL: 'en_US.UTF-8' },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const kill = () => child.kill();
  process.once('exit', kill);
  const closed = once(child, 'close').then(() => {
    process.off('exit', kill);
    fs.rmSync(folder, { recursive: true, force: true });
  });

  let log = '';
  const url = await new Promise((resolve, reject) => {
    const read = (text) => {
      log += text;
      const address = /Server now running at (\S+)\s/.exec(log)?.[1];
      if (address && log.includes('Started flows')) resolve(address);
      else if (log.includes('Waiting for missing types')) kill();
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    closed.then(() => reject(new Error(`Node-RED did not start its flows:\n${log}`)), reject);
  });

  return {
    url,
    log: () => log,
    stop: () => {
      kill();
      return closed;
    },
  };
}

module.exports = { startNodeRed };
