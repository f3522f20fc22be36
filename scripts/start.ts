// `npm start`: a real Node-RED with a demo flow, and its displays drawn in the terminal.
import { setTimeout as sleep } from 'node:timers/promises';
import { isBlank, describeError } from '../lib/settings/errors';
import { toInteger } from '../lib/settings/values';
import type { DisplayReport } from '../lib/preview/report';
import demo from './start/demo.json';
import { drawDisplay } from './start/drawing';
import { launchNodeRed } from './start/node-red';
import { Terminal } from './start/terminal';

const DEFAULT_PORT = 1880;
const POLL_MS = 100;

async function fetchReports(url: string): Promise<DisplayReport[] | undefined> {
  try {
    return (await (await fetch(`${url}lcd/displays`)).json()) as DisplayReport[];
  } catch {
    // Node-RED is on its way out, and says why itself.
    return undefined;
  }
}

async function main(): Promise<void> {
  const { PORT } = process.env;
  const uiPort = isBlank(PORT) ? DEFAULT_PORT : toInteger('PORT', PORT, { min: 0, max: 65535 });
  const terminal = new Terminal(process.stdout);
  const nodeRed = launchNodeRed({ flows: demo, settings: { uiPort }, onLog: (line) => terminal.log(line) });
  const asked = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => asked.abort());
  asked.signal.addEventListener('abort', () => void nodeRed.stop());
  const ended = new AbortController();
  void nodeRed.ended.finally(() => ended.abort());

  const url = await nodeRed.started;
  while (url && !ended.signal.aborted) {
    const reports = await fetchReports(url);
    if (reports?.length) terminal.draw(['', `Editor: ${url}   Ctrl-C stops it.`, ...reports.flatMap(drawDisplay)]);
    await sleep(POLL_MS);
  }
  if (asked.signal.aborted) return;
  throw new Error(url ? 'Node-RED ended' : `Node-RED did not start. If port ${uiPort} is taken, set PORT to another.`);
}

main().catch((error: unknown) => {
  console.error(describeError(error));
  process.exitCode = 1;
});
