// Gives a panel its `fontFile`.
import { findLoadedFont, loadFontFile } from '../fonts/file';
import type { Panel } from '../panel/panel';
import { describeError } from '../settings/errors';

/** Undefined without a `fontFile`. It never rejects: text is shown without a font that cannot be read. */
export function attachFontFile({ dots }: Panel, warn: (problem: string) => void): Promise<void> | undefined {
  if (!dots?.fontFile) return undefined;
  // What a deploy has kept on the glass keeps its letters meanwhile.
  dots.file = { font: findLoadedFont(dots.fontFile) };
  return loadFontFile(dots.fontFile).then(
    (font) => {
      dots.file = { font };
    },
    (error: unknown) => {
      dots.file = { problem: describeError(error) };
      warn(describeError(error));
    },
  );
}
