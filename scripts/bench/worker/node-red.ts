// A real Node-RED runtime in this process, with nodes that can be sent messages.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { NodeMessage } from 'node-red';
import { I2C_ADDRESS, OLED_ADDRESS, PINS } from '../stand-in/board';

interface Runtime {
  init(server: http.Server, settings: object): void;
  start(): Promise<void>;
  events: NodeJS.EventEmitter;
  hooks: { add(name: 'onComplete', hook: (event: { msg: NodeMessage; error?: Error }) => void): void };
  nodes: { getNode(id: string): { receive(msg: NodeMessage): void } };
}

const LONGEST_START_MS = 60_000;
const VFD = 'gu128x32f-7806a';
const OLED = { wiring: { kind: 'i2c', address: OLED_ADDRESS }, profile: 'ssd1306', size: '128x64' };

/** Each is the id of the one node that draws on it. */
export const SETUPS = {
  i2c: { node: 'lcd-print', wiring: { kind: 'i2c', address: I2C_ADDRESS }, profile: 'st7066u', size: '20x4' },
  gpio: { node: 'lcd-print', wiring: { kind: 'gpio', ...PINS }, profile: 'st7066u', size: '20x4' },
  uart: { node: 'lcd-image', wiring: { kind: 'uart', baud: 38400 }, profile: VFD, size: '16x2' },
  parallel: { node: 'lcd-image', wiring: { kind: 'gpio', ...PINS }, profile: VFD, size: '16x2' },
  spi: { node: 'lcd-image', wiring: { kind: 'spi' }, profile: VFD, size: '16x2' },
  oled: { ...OLED, node: 'lcd-image' },
  oledText: { ...OLED, node: 'lcd-print' },
  oledOnSpi: { ...OLED, node: 'lcd-image', wiring: { kind: 'spi', rs: 24, reset: 25, speedHz: 8_000_000 } },
};
export type Setup = keyof typeof SETUPS;

export interface Flow {
  /** Resolves when the node calls done(). */
  send(id: string, payload: unknown, topic?: string): Promise<void>;
  /** Calls of done() for a message that had already had one. */
  readonly repeatedDones: number;
  findNode(id: string): unknown;
  /** The runtime's. */
  readonly events: NodeJS.EventEmitter;
}

export function displayNodes(setups: readonly Setup[], refresh: number): object[] {
  return setups.flatMap((id) => {
    const { node, wiring, ...display } = SETUPS[id];
    return [
      { id: `${id}-wiring`, type: 'lcd-wiring', ...wiring },
      { id: `${id}-display`, type: 'lcd-display', wiring: `${id}-wiring`, refresh, ...display },
      { id, type: node, z: 'tab', x: 0, y: 0, display: `${id}-display` },
    ];
  });
}

/** Node-RED has the packages that are installed in `userDir`. */
export async function startFlow(root: string, userDir: string, nodes: object[]): Promise<Flow> {
  const RED = createRequire(__filename)('node-red') as Runtime;
  const flowFile = path.join(root, 'flows.json');
  fs.writeFileSync(flowFile, JSON.stringify([{ id: 'tab', type: 'tab' }, ...nodes]));
  RED.init(http.createServer(), {
    userDir,
    flowFile,
    readOnly: true,
    credentialSecret: false,
    httpNodeRoot: false,
    telemetry: { enabled: false, updateNotification: false },
    logging: { console: { level: 'fatal' } },
  });
  // With a node type missing, Node-RED would wait for it without end.
  const signal = AbortSignal.timeout(LONGEST_START_MS);
  await Promise.all([once(RED.events, 'flows:started', { signal }), RED.start()]);

  const waiting = new Map<string | undefined, (error?: Error) => void>();
  let sent = 0;
  const flow = {
    repeatedDones: 0,
    findNode: (id: string) => RED.nodes.getNode(id),
    events: RED.events,
    send: (id: string, payload: unknown, topic?: string) =>
      new Promise<void>((resolve, reject) => {
        const _msgid = String(sent++);
        waiting.set(_msgid, (error) => (error ? reject(error) : resolve()));
        RED.nodes.getNode(id).receive({ _msgid, payload, topic });
      }),
  };
  RED.hooks.add('onComplete', ({ msg, error }) => {
    waiting.get(msg._msgid)?.(error);
    if (!waiting.delete(msg._msgid)) flow.repeatedDones++;
  });
  return flow;
}
