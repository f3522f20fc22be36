// What the runtime and the editor tell each other about the deployed displays, through Node-RED's comms.
import type { Phrase } from '../settings/errors';
import type { Glass } from './glass';

export interface DisplayReport {
  id: string;
  /** The node's name; may be empty. */
  name: string;
  /** The flow or subflow instance that it belongs to, unless it is global. */
  flow?: string;
  /** Such as `20x4 hd44780`; empty where the settings are wrong. */
  model: string;
  /** Such as `I2C 1, 0x27`; empty on the simulated wiring. */
  connection: string;
  simulated: boolean;
  /** `unused`: no node draws on it, so its hardware is left alone. */
  state: 'unused' | 'connecting' | 'connected' | 'error';
  /** In the state `error`: in English, and for the editor to translate. */
  cause?: string;
  status?: Phrase;
  /** The one that is shown, and those that can be. */
  page?: string;
  pages: string[];
  /** Null where the settings are wrong. */
  glass: Glass | null;
}

/** From an editor, every few seconds. It is always answered, which shows that the server is there. */
export const WATCH_TOPIC = 'lcd/watch';
export interface Watch {
  wantsAll: boolean;
}

/** A list of reports, of the displays that have changed. */
export const REPORTS_TOPIC = 'lcd/displays';
/** The ids of all displays. It follows the reports when one has come or gone, and answers a watch. */
export const IDS_TOPIC = 'lcd/ids';
