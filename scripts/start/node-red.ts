// A real Node-RED on loopback, with this package installed in a scratch user folder. The tests use it too.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { name as PACKAGE_NAME } from '../../package.json';

const HOST = '127.0.0.1';

const ROOT = path.resolve(__dirname, '../..');

const SETTINGS = {
  uiHost: HOST,
  // The system picks a free one, and Node-RED logs which.
  uiPort: 0,
  flowFile: 'flows.json',
  credentialSecret: false,
  telemetry: { enabled: false, updateNotification: false },
  externalModules: { palette: { allowInstall: false } },
  editorTheme: { tours: false, palette: { catalogues: [] } },
};

/** Runs inside Node-RED, so that it does not outlive a parent that was killed outright. */
const END_WITH_PARENT = "process.once('disconnect', () => process.kill(process.pid));";

/** Node-RED waits for each node to close, and one that never does must not keep it running. */
const STOP_TIMEOUT_MS = 20_000;

interface NodeRedOptions {
  flows: readonly object[];
  /** Plain data, laid over the settings above. */
  settings: object;
  env?: Record<string, string>;
  /** A user folder that outlives this run. Once it has flows, it is used as it is. */
  keptFolder?: string;
  onLog: (line: string) => void;
}

interface NodeRed {
  /** Once the flows run: the editor's URL, ending in a slash. Undefined if Node-RED ended before that. */
  started: Promise<string | undefined>;
  /** Once the process and its scratch folder are gone. */
  ended: Promise<void>;
  stop: () => Promise<void>;
}

function createUserFolder({ flows, settings, keptFolder }: NodeRedOptions): string {
  const folder = keptFolder ?? fs.mkdtempSync(path.join(os.tmpdir(), 'node-red-lcd-'));
  if (fs.existsSync(path.join(folder, 'flows.json'))) return folder;
  const link = path.join(folder, 'node_modules', PACKAGE_NAME);
  fs.mkdirSync(path.dirname(link), { recursive: true });
  fs.symlinkSync(ROOT, link, 'junction');
  fs.writeFileSync(path.join(folder, 'flows.json'), JSON.stringify(flows));
  fs.writeFileSync(
    path.join(folder, 'settings.js'),
    `${END_WITH_PARENT}\nmodule.exports = ${JSON.stringify({ ...SETTINGS, ...settings })};`,
  );
  return folder;
}

export function launchNodeRed(options: NodeRedOptions): NodeRed {
  const folder = createUserFolder(options);
  const child = spawn(process.execPath, [require.resolve('node-red/red.js'), '--userDir', folder], {
    // The log is read below, so it has to be in English.
    env: { ...process.env, ...options.env, LC_ALL: 'en_US.UTF-8' },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  const ended = once(child, 'close').then(() => {
    if (!options.keptFolder) fs.rmSync(folder, { recursive: true, force: true });
  });
  const stop = (): Promise<void> => {
    child.kill();
    setTimeout(() => child.kill('SIGKILL'), STOP_TIMEOUT_MS).unref();
    return ended;
  };

  const started = new Promise<string | undefined>((resolve, reject) => {
    let url: string | undefined;
    let hasFlows = false;
    const read = (line: string): void => {
      options.onLog(line);
      url ??= /Server now running at (\S+)/.exec(line)?.[1];
      hasFlows ||= line.includes('Started flows');
      if (url && hasFlows) resolve(url);
      else if (!hasFlows && line.includes('Waiting for missing types')) void stop();
    };
    for (const input of [child.stdout, child.stderr]) if (input) createInterface({ input }).on('line', read);
    ended.then(() => resolve(undefined), reject);
  });
  return { started, ended, stop };
}
