import { encodePng } from '../preview/png';
import { GLASS_COLORS } from '../preview/render';
import type { Display } from '../runtime/display';
import type { Settings } from '../settings/settings';

export interface Reading {
  payload: unknown;
  /** With `address`: the busy flag. */
  busy?: boolean;
}

/** Beside the address counter, in the status byte. */
const BUSY_FLAG = 0x80;

const findCursorRow = ({ stage: { scene } }: Display): number =>
  scene.front && 'cursor' in scene.front ? scene.front.cursor.row : 0;

export async function read(display: Display, settings: Settings): Promise<Reading> {
  const { connection } = display;
  const source = settings.choice('source', ['screen', 'png', 'address', 'ddram', 'cgram']);
  if (source === 'address') {
    const [status = 0] = await display.exchange(connection.planRead(source, findCursorRow(display)));
    return { payload: status & ~BUSY_FLAG, busy: (status & BUSY_FLAG) !== 0 };
  }
  if (source === 'ddram' || source === 'cgram') {
    return { payload: Buffer.from(await display.exchange(connection.planRead(source))) };
  }
  const options = {
    color: settings.keyword('glass', GLASS_COLORS),
    scale: settings.integer('scale', { min: 1, max: 10 }),
  };
  await display.settled();
  const glass = display.glass();
  return { payload: source === 'screen' ? glass.text : encodePng(glass, options) };
}
