// The look of any element, from its reading and the time.
import type { Element } from '../../layout/elements';
import type { Reading } from '../../scene/feed';
import type { Scene } from '../../scene/scene';
import { InputError } from '../../settings/errors';
import type { Alphabet } from '../alphabet';
import { viewBox, viewImage, viewLine } from './pictures';
import type { ElementContext, Look } from './look';
import { viewBar, viewBigNumber, viewGauge, viewQrCode, viewSparkline } from './widgets';
import { viewClock, viewText, viewValue } from './words';

const VIEWS = {
  text: viewText,
  value: viewValue,
  clock: viewClock,
  bar: viewBar,
  'big-number': viewBigNumber,
  sparkline: viewSparkline,
  gauge: viewGauge,
  qr: viewQrCode,
  image: viewImage,
  line: viewLine,
  box: viewBox,
};

/** A value that the element cannot show gives its placeholder, and a `problem`. */
export function viewElement(
  { panel, scene }: Alphabet & { scene: Scene },
  element: Element,
  lastReading: Reading | undefined,
  shownAt: number,
): Look {
  const { now, wallClock } = scene;
  const staleAfter = 'staleAfter' in element ? element.staleAfter : 0;
  const staleAt = lastReading && staleAfter ? lastReading.at + 1000 * staleAfter : Infinity;
  const reading = now < staleAt ? lastReading : undefined;
  const view = VIEWS[element.type] as (context: ElementContext, element: Element) => Look;
  const context = { panel, scene, now, wallClock, shownAt, reading, lastReading };
  try {
    const look = view(context, element);
    const isCharted = element.type === 'sparkline' && reading?.isList;
    const until = Math.min(look.until ?? Infinity, reading ? staleAt : Infinity);
    return { ...look, until, problem: isCharted ? undefined : reading?.problem };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...view({ ...context, reading: undefined }, element), problem: error.message };
  }
}
