// The few words under a node. They are English here, for Status nodes; the editor translates them.
import fs from 'node:fs';
import path from 'node:path';
import type { Node, NodeStatus } from 'node-red';
import { InputError, type Phrase } from '../../lib/settings/errors';
import type { DisplayHost } from './display-host';

const LONGEST = 25;
/** The build merges common.json into every node's catalogue. `RED._` would answer in the server's language. */
const CATALOGUE = path.join(__dirname, '../display/locales/en-US/lcd-display.json');
const TEXTS = (JSON.parse(fs.readFileSync(CATALOGUE, 'utf8')) as { status: Partial<Record<string, string>> }).status;

/** `status.<key>` with its values, or `status.<otherwise>` where the phrase has no short form that fits. */
export function formatStatus(phrase: Phrase | undefined, otherwise = 'hardwareError'): string {
  const text = TEXTS[phrase?.key ?? '']?.replace(/__(\w+)__/g, (_, name: string) => {
    const value = phrase?.values?.[name];
    return typeof value === 'object' ? '' : String(value);
  });
  return text !== undefined && text.length <= LONGEST ? text : (TEXTS[otherwise] ?? otherwise);
}

/** Only a serial port's path can be long, and its end tells the ports apart. */
const shorten = (text: string): string =>
  text.startsWith('/') && text.length > LONGEST ? `…${text.slice(1 - LONGEST)}` : text;

const showTrouble = (text: string): NodeStatus => ({ fill: 'red', shape: 'ring', text });

/** A node's status: its display's trouble, else its own refusal of a message, else its display's connection. */
export class StatusLine {
  private refusal?: string;
  private hasWrongSettings = false;
  private own?: NodeStatus;
  private taken = 0;
  /** The newest message whose outcome is known. An older one may end later, and must not undo that. */
  private settled = 0;
  private shown = '';

  constructor(
    private readonly node: Node,
    private readonly host: DisplayHost | undefined,
  ) {
    const display = host?.display;
    display?.on('health', this.show);
    node.on('close', () => display?.off('health', this.show));
  }

  /** Numbers a message as it comes, for `settle`. */
  take(): number {
    return ++this.taken;
  }

  /** Only an InputError is a refusal: the hardware's failures are the display's. */
  settle(message: number, error?: unknown): void {
    if (message < this.settled || (error !== undefined && !(error instanceof InputError))) return;
    this.settled = message;
    const before = this.refusal;
    this.refusal = error && formatStatus(error.phrase, 'refused');
    if (this.refusal !== before) this.show();
  }

  /** For a mistake that no later message puts right. */
  refuseSettings(): void {
    this.hasWrongSettings = true;
    this.show();
  }

  /** For hardware of the node's own: red comes before all else, and yellow after all that is red. */
  showOwn(text: string | undefined, fill: 'red' | 'yellow' = 'red'): void {
    this.own = text === undefined ? undefined : { ...showTrouble(text), fill };
    this.show();
  }

  readonly show = (): void => {
    const status = this.choose();
    const key = JSON.stringify(status);
    if (key !== this.shown) this.node.status(status);
    this.shown = key;
  };

  private choose(): NodeStatus {
    const { host, refusal } = this;
    if (!host) return showTrouble(formatStatus({ key: 'noDisplay' }));
    if (!host.display) return showTrouble(formatStatus(host.problemStatus, 'wrongSettings'));
    if (this.own?.fill === 'red') return this.own;
    const { health, connection } = host.display;
    if (health.state === 'error') {
      return showTrouble(formatStatus(health.status, health.isBug ? 'bug' : 'wrongSettings'));
    }
    if (this.hasWrongSettings) return showTrouble(formatStatus({ key: 'wrongNodeSettings' }));
    if (refusal) return { fill: 'red', shape: 'dot', text: refusal };
    if (this.own) return this.own;
    if (health.state !== 'connected')
      return { fill: 'yellow', shape: 'ring', text: formatStatus({ key: 'connecting' }) };
    const text = connection.isSimulated ? formatStatus({ key: 'simulated' }) : shorten(connection.description);
    return { fill: 'green', shape: 'dot', text };
  }
}
