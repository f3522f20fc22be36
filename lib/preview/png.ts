import { createRequire } from 'node:module';
import type * as Pngjs from 'pngjs';
import type { Glass } from './glass';
import { renderGlass, type RenderOptions } from './render';

const load = createRequire(__filename);
const NO_FILTER = 0;

export function encodePng(glass: Glass, options: RenderOptions = {}): Buffer {
  // Loaded on first use: most flows never ask for a picture.
  const { PNG } = load('pngjs') as typeof Pngjs;
  const { width, height, data } = renderGlass(glass, options);
  const picture = Object.assign(new PNG(), { width, height, data: Buffer.from(data.buffer) });
  // Rows of dots repeat exactly, so plain, quick matching packs them well and the filters only cost time.
  return PNG.sync.write(picture, { filterType: NO_FILTER, deflateLevel: 3, deflateStrategy: 0 });
}
