// A display's glass on a canvas, drawn by the library's renderer.
import type { Glass } from '../../../lib/preview/glass';
import { type GlassColor, renderGlass } from '../../../lib/preview/render';
import { element } from '../elements';

/** Pixels a dot. The style sheet shrinks the canvas where there is less room. */
export const SCALE = 4;
/** Half of the HD44780's period. */
const BLINK_MS = 410;

export class GlassView {
  private readonly canvas = document.createElement('canvas');
  readonly element = $(this.canvas).addClass('lcd-glass').attr('role', 'img');
  private shown = '';
  private blinkTimer?: number;

  show(glass: Glass, color?: GlassColor, scale = SCALE): this {
    const key = JSON.stringify([glass, color, scale]);
    if (key === this.shown) return this;
    this.shown = key;
    this.element.attr('aria-label', glass.text.join('\n'));
    this.draw(glass, color, scale);
    return this;
  }

  private draw(glass: Glass, color: GlassColor | undefined, scale: number): void {
    // By the clock, so that new text does not restart the blink.
    const now = Date.now();
    const blinkOn = Math.floor(now / BLINK_MS) % 2 === 0;
    const { width, height, data } = renderGlass(glass, { color, scale, blinkOn });
    Object.assign(this.canvas, { width, height });
    this.canvas.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
    window.clearTimeout(this.blinkTimer);
    if (!glass.cursor?.blink) return;
    const blink = (): void => {
      if (this.canvas.isConnected) this.draw(glass, color, scale);
      else this.shown = '';
    };
    this.blinkTimer = window.setTimeout(blink, BLINK_MS - (now % BLINK_MS));
  }
}

/** A picture that does not change. */
export const drawPicture = (glass: Glass, color?: GlassColor): JQuery =>
  element('div').append(new GlassView().show(glass, color).element);

/** As an image, which a browser shrinks smoothly. A canvas at a quarter of its size loses whole rows of dots. */
export function drawThumbnail(glass: Glass, color?: GlassColor): JQuery {
  const canvas = new GlassView().show(glass, color, 2).element[0] as HTMLCanvasElement;
  return element('img').attr({ src: canvas.toDataURL(), alt: '' });
}
