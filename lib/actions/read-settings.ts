// The settings of lcd-read. They are apart from the reading, which cannot run in the browser.
import { DEFAULT_SCALE, GLASS_COLORS } from '../preview/render';
import { choice, having, integer, keyword } from '../settings/schema';

const MODULE_SOURCES = ['address', 'ddram', 'cgram'] as const;

export const READ = {
  source: choice(['screen', 'png', ...MODULE_SOURCES]),
  glass: keyword(GLASS_COLORS),
  scale: having(integer({ min: 1, max: 10 }), { fallback: DEFAULT_SCALE }),
};

export const isFromModule = (source: string): boolean => MODULE_SOURCES.some((name) => name === source);
