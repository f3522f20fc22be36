// A layout as the flow stores it. The designer keeps whatever it does not know, and whatever the display cannot show.
import { isBlank } from '../../../lib/settings/errors';
import { isRecord, type Source } from '../../../lib/settings/source';
import { parseJson } from '../../editor/saved';

/** An element's settings, unchecked. */
export type Draft = Source;

export interface PageDraft extends Draft {
  elements: readonly Draft[];
}

function readRecords(saved: unknown): readonly Draft[] | undefined {
  const list = isBlank(saved) ? [] : parseJson(saved);
  return Array.isArray(list) && list.every(isRecord) ? list : undefined;
}

/** Undefined unless it is a list of pages, each with a list of elements. Lists may be JSON text. */
export function readDrafts(saved: unknown): PageDraft[] | undefined {
  const pages = readRecords(saved)?.map((page) => ({ ...page, elements: readRecords(page.elements) }));
  return pages?.every((page): page is PageDraft => page.elements !== undefined) ? pages : undefined;
}
