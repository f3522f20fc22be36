// Which nodes of the flows draw on a display, and on which of its pages.
import { nameUnnamedPage } from '../../lib/layout/parse';
import { MAIN_PAGE } from '../../lib/scene/pages';
import { isObject, type Source } from '../../lib/settings/source';
import { readWord } from '../../lib/settings/values';
import { readJson } from '../../lib/text/message-data';
import type { Context } from './form/model';
import { isDrawingType } from './glass/drawings';
import { isEnv, orUndefined } from './saved';

const readJsonList = (value: unknown): unknown[] => {
  const list = orUndefined(() => readJson(value));
  return Array.isArray(list) ? list : [];
};

export const readPageName = (name: unknown): string => readWord(name) || MAIN_PAGE;

export function listUsers(display: unknown): EditorNode[] {
  const users: EditorNode[] = [];
  RED.nodes.eachNode((node) => {
    if (display && node.display === display && !node.d) users.push(node);
  });
  return users;
}

/** The pages of an lcd-panel; none for another node. */
export function listLayoutPages(node: Source): { name: string; elements: unknown[] }[] {
  const pages = node.type === 'lcd-panel' ? readJsonList(node.pages).filter(isObject) : [];
  return pages.map(({ name, elements }, n) => ({
    name: readWord(name) || nameUnnamedPage(n),
    elements: readJsonList(elements),
  }));
}

/** A page that only messages or environment variables name cannot be known. */
export function listDrawnPages({ values }: Context): string[] {
  const names = listUsers(values.display).flatMap((node) => {
    if (isDrawingType(node.type)) return isEnv(node.page) ? [] : readPageName(node.page);
    return listLayoutPages(node).map(({ name }) => name);
  });
  return [...new Set(names)];
}

export const listPageNames = (context: Context): string[] => [...new Set([MAIN_PAGE, ...listDrawnPages(context)])];
