// An uploaded file as the dots that an image element stores.
import type { Pixels } from '../../../../lib/image/pixels';
import { rasterise } from '../../../../lib/image/rasterise';
import type { Element } from '../../../../lib/layout/elements';
import { parseElement } from '../../../../lib/layout/parse';
import { packPicture } from '../../../../lib/layout/picture';
import { measure } from '../../../../lib/panel/bitmap';
import type { Panel } from '../../../../lib/panel/panel';
import { omitVariables, orUndefined } from '../../../editor/saved';
import type { Draft } from '../drafts';

/** Far more than any glass has, and quick to scale while a corner is dragged. */
const LONGEST_SIDE = 384;

/** By stored picture: what it was made from, so that resizing it again and again loses nothing. */
const originals = new Map<unknown, Pixels>();

export const forgetOriginals = (): void => originals.clear();

/** Rejects for a file that the browser cannot show. */
export async function decodeFile(file: Blob): Promise<Pixels> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height));
  const [width, height] = [Math.round(image.width * scale) || 1, Math.round(image.height * scale) || 1];
  const context = new OffscreenCanvas(width, height).getContext('2d');
  if (!context) throw new Error('no canvas');
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, width, height);
  return { width, height, data: new Uint8Array(context.getImageData(0, 0, width, height).data.buffer) };
}

function parseImage(draft: Draft, panel: Panel): Element<'image'> | undefined {
  const element = orUndefined(() => parseElement(omitVariables(draft), panel));
  return element?.type === 'image' ? element : undefined;
}

const hasLightDots = ({ dots }: Panel): boolean => dots?.lightDots ?? true;

/** The `picture` setting for these pixels, in the element's box and by its settings. */
export function convertPicture(pixels: Pixels, draft: Draft, panel: Panel): string | undefined {
  const element = parseImage({ ...draft, picture: undefined }, panel);
  if (!element) return undefined;
  const picture = packPicture(
    rasterise(pixels, { ...element, ...measure(element.area), lightDots: hasLightDots(panel) }),
  );
  originals.set(picture, pixels);
  return picture;
}

/** For a picture from an earlier day, the pixels that give its dots under its own settings. */
export function findOriginal(draft: Draft, panel: Panel): Pixels | undefined {
  const known = originals.get(draft.picture);
  const { picture, invert } = (known ? undefined : parseImage(draft, panel)) ?? {};
  if (!picture) return known;
  const isLitWhite = invert !== hasLightDots(panel);
  const toShade = (n: number): number => (Boolean(picture.dots[n >> 2]) === isLitWhite ? 255 : 0);
  const data = Uint8Array.from({ length: 4 * picture.dots.length }, (_, n) => (n % 4 === 3 ? 255 : toShade(n)));
  return { width: picture.width, height: picture.height, data };
}
