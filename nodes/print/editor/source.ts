// Where lcd-print takes its text from: Node-RED's typed input, and a sample of what may come.
import type { Input } from '../../../lib/actions/action';
import { isBlank } from '../../../lib/settings/errors';
import { isObject, type Source } from '../../../lib/settings/source';
import { readWord } from '../../../lib/settings/values';
import { text } from '../../editor/form/fields';
import type { Context, Field } from '../../editor/form/model';
import { toText } from '../../editor/saved';

const SAMPLE_NUMBER = 21.5;
const VARIABLE = /\{\{[{&]?\s*([^\s#^/!>={}][^\s{}]*)\s*\}?\}\}/g;

/** As the runtime reads a flow that gives no type. */
function readType({ text, textType }: Source): string {
  return readWord(textType) || (isBlank(text) || text === 'payload' ? 'msg' : 'str');
}

export const source: Field[] = [
  text('text', {
    control: 'typed',
    initial: 'payload',
    // A blank means the payload too, but lets `msg.text` come first: so it shows as the one and stays the other.
    show: (saved, { values }) => (isBlank(saved) && readType(values) === 'msg' ? 'payload' : undefined),
    store: (typed, { values }, saved) =>
      isBlank(saved) && readType(values) === 'msg' && typed === 'payload' ? '' : typed,
    check(value, { values, t }) {
      const isValid = RED.utils.validateTypedProperty(toText(value), readType(values)) === true;
      return isValid ? undefined : { text: t('problem.typed') };
    },
  }),
  text('textType', { control: 'hidden', initial: 'msg', show: (_, { values }) => readType(values) }),
];

/** A message with all that the template reads: a number, or for a topic or a variable its own name. */
function makeTemplateData(template: string): Source {
  const create = () => Object.create(null) as Record<string, unknown>;
  const data = create();
  for (const [, name = ''] of template.matchAll(VARIABLE)) {
    const path = name.split('.');
    const last = path.pop() ?? '';
    const parent = path.reduce((outer, key) => (isObject(outer[key]) ? outer[key] : (outer[key] = create())), data);
    parent[last] ??= name === 'topic' || path[0] === 'env' ? last : SAMPLE_NUMBER;
  }
  return data;
}

export function makeSample({ values, t }: Context): Input {
  const data = makeTemplateData(toText(values.template));
  const isFixed = ['str', 'num'].includes(readType(values)) && toText(values.text) !== '';
  const standIn = isBlank(values.decimals) ? t('sampleText') : SAMPLE_NUMBER;
  return { data, payload: isFixed ? values.text : (data.payload ?? standIn) };
}
