import { changeLight } from '../scene/light';
import { invalid } from '../settings/errors';
import { formatLines } from '../text/formatter';
import { type Action, PAGE, paintPage } from './action';
import { DIALECT, translate } from './dialects';
import { fillTemplate, mustache, readPrintable } from './lines';
import { normalizeText, printText, TEXT } from './print-text';

const schema = { ...TEXT, template: mustache, ...DIALECT, ...PAGE };

/** Our own messages, or with `dialect` those of an older node. */
export const print: Action<typeof schema> = {
  schema,
  normalize: normalizeText,
  prepare(context, settings, input) {
    const { template: source, dialect, page } = settings;
    const template = source === undefined ? undefined : { source, isOwn: settings.isOwn('template') };
    const { payload, name = 'payload', topic } = input;
    if (!dialect) {
      if (!template && (payload === undefined || payload === null)) throw invalid(name, payload, 'something to print');
      const paint = printText(context, settings, readPrintable(context, settings, input, template));
      return () => paintPage(context, page, paint);
    }
    const readLines = () => (template ? fillTemplate(template, input, settings.decimals) : formatLines(payload));
    const filled = template && readLines().map((line) => line?.text);
    const { painters, on } = translate(dialect, context, settings, {
      payload: filled?.join('\n') ?? payload,
      topic,
      readLines,
    });
    return () => {
      const effect = paintPage(context, page, (pen) => painters.forEach((paint) => paint(pen)));
      if (on === undefined) return effect;
      changeLight(context.scene.light, { power: on, level: on ? 100 : 0 }, context.scene.now);
      return {};
    };
  },
};
