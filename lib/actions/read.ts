import { encodePng } from '../preview/png';
import type { Display } from '../runtime/display';
import type { Values } from '../settings/schema';
import type { READ } from './read-settings';

interface ReadResult {
  payload: unknown;
  /** With `address`: the busy flag. */
  busy?: boolean;
}

/** Beside the address counter, in the status byte. */
const BUSY_FLAG = 0x80;

const findCursorRow = ({ stage: { scene } }: Display): number =>
  scene.front && 'cursor' in scene.front ? scene.front.cursor.row : 0;

export async function read(display: Display, settings: Values<typeof READ>): Promise<ReadResult> {
  const { connection } = display;
  const { source } = settings;
  if (source === 'address') {
    const [status = 0] = await display.exchange(connection.planRead(source, findCursorRow(display)));
    return { payload: status & ~BUSY_FLAG, busy: (status & BUSY_FLAG) !== 0 };
  }
  if (source === 'ddram' || source === 'cgram') {
    return { payload: Buffer.from(await display.exchange(connection.planRead(source))) };
  }
  const options = { color: settings.glass, scale: settings.scale };
  await display.settled();
  const glass = display.glass();
  return { payload: source === 'screen' ? glass.text : encodePng(glass, options) };
}
