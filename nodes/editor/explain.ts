// Errors and statuses in the user's language. The runtime says them in English, for the log and for Catch and Status nodes.
import { findStatus } from '../../lib/ports/errors';
import { describeError, type Phrase } from '../../lib/settings/errors';
import english from '../../locales/en-US/common.json';
import { createTranslator } from './strings';

const t = createTranslator('lcd-display');

/** Filled in here and not by the editor's library, which would take a user's text for a template. */
const fillIn = (template: string, values: Record<string, string | number | undefined>): string =>
  template.replace(/__(\w+)__/g, (_, name: string) => String(values[name] ?? ''));

function translate({ key, values = {} }: Phrase): string | undefined {
  const parts = Object.entries(values).map(([name, value]) => {
    return [name, typeof value === 'object' ? translate(value) : value] as const;
  });
  const template = t.template(`error.${key}`);
  const isWhole = template !== undefined && parts.every(([, part]) => part !== undefined);
  return isWhole ? fillIn(template, Object.fromEntries(parts)) : undefined;
}

/** The English catalogue has next to no errors: there the message itself is shown, as where a translation lacks it. */
export const explain = (message: string, phrase: Phrase | undefined): string =>
  (phrase && translate(phrase)) ?? message;

export const explainError = (error: unknown): string => explain(describeError(error), findStatus(error));

const toPattern = (template: string): RegExp =>
  new RegExp(`^${template.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replace(/__(\w+)__/g, '(?<$1>.+)')}$`);

/** The most wordy first, since `no GPIO __pin__` would match `no GPIO chip` too. */
const STATUSES = Object.entries(english.status)
  .map(([key, template]) => ({ key, pattern: toPattern(template), words: template.replace(/__\w+__/g, '').length }))
  .sort((a, b) => b.words - a.words);

/** A status carries nothing but its text, so its key and values are read back from that. */
export function translateStatus(text: string): string {
  const status = STATUSES.find(({ pattern }) => pattern.test(text));
  const template = status && t.template(`status.${status.key}`);
  return template ? fillIn(template, status.pattern.exec(text)?.groups ?? {}) : text;
}

/** Node-RED keeps the very object as the node's status, whether its own listener comes before this one or after. */
export const translateNodeStatus: CommsListener = (topic, data) => {
  const node = RED.nodes.node(topic.replace('status/', ''));
  const status = data as { text?: unknown };
  if (node?._def?.set?.module !== PACKAGE_NAME || typeof status.text !== 'string') return;
  status.text = translateStatus(status.text);
  if (node.status !== status) return;
  node.dirtyStatus = true;
  RED.view.redrawStatus(node);
};
