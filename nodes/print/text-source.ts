// The typed input of lcd-print.
import type { NodeAPI } from 'node-red';
import { isBlank } from '../../lib/settings/errors';
import type { Source } from '../../lib/settings/source';
import { readWord } from '../../lib/settings/values';
import type { Delivery, Setup } from '../runtime/flow-node';

interface TextSource {
  /** For an error message. */
  name: string;
  /** A promise where Node-RED has to be asked: context, JSONata. */
  read: (delivery: Delivery) => unknown;
}

/** A blank one is `msg.text`, or else `msg.payload`. */
function readTypedInput(own: Source): { type: string; text: string } {
  const type = readWord(own.textType) || (own.text === 'payload' ? 'msg' : 'str');
  const text = typeof own.text === 'number' ? String(own.text) : own.text;
  const isSet = typeof text === 'string' && text !== '' && (type === 'str' || !isBlank(text));
  return isSet ? { type, text } : { type: 'msg', text: '' };
}

export function fingerprintText(own: Source): string {
  const { type, text } = readTypedInput(own);
  return `${type} ${text || 'payload'} `;
}

export function createTextSource(RED: NodeAPI, { node, config }: Setup): TextSource {
  const { type, text } = readTypedInput(config);
  if (text === '') {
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
