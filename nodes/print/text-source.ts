// The typed input of lcd-print.
import type { NodeAPI } from 'node-red';
import { isBlank } from '../../lib/settings/errors';
import { readWord } from '../../lib/settings/values';
import type { Delivery, Setup } from '../runtime/flow-node';

export interface TextSource {
  /** For an error message. */
  name: string;
  /** A promise where Node-RED has to be asked: context, JSONata. */
  read: (delivery: Delivery) => unknown;
}

export function textSource(RED: NodeAPI, { node, config }: Setup): TextSource {
  const type = readWord(config.textType) || (config.text === 'payload' ? 'msg' : 'str');
  const text = typeof config.text === 'number' ? String(config.text) : config.text;
  if (typeof text !== 'string' || text === '' || (type !== 'str' && isBlank(text))) {
    return {
      name: 'msg.payload',
      read: ({ request: { message, payload } }) => (isBlank(message?.text) ? payload : message?.text),
    };
  }
  if (type === 'str') return { name: 'text', read: () => text };
  if (type === 'msg')
    return { name: `msg.${text}`, read: ({ msg }) => RED.util.getMessageProperty(msg, text) as unknown };
  return {
    name: `text (${type} ${text})`,
    read: ({ msg }) =>
      new Promise((resolve, reject) => {
        RED.util.evaluateNodeProperty(text, type, node, msg, (error: unknown, value: unknown) => {
          // JSONata's errors are plain objects.
          if (error) reject(new Error(`text: ${(error as Error).message}`));
          else resolve(value);
        });
      }),
  };
}
