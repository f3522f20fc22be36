// Which settings the inspector shows for an element, and in what order.
import { ELEMENTS, type ElementType, PLACE } from '../../../../lib/layout/elements';
import { isFontName } from '../../../../lib/fonts/table';
import { listFontNames } from '../../../../lib/render/dot-text';
import { isBlank } from '../../../../lib/settings/errors';
import type { Schema } from '../../../../lib/settings/schema';
import { readBoolean } from '../../../../lib/settings/values';
import { button, element } from '../../../editor/elements';
import type { Context, Field } from '../../../editor/form/model';
import { toText } from '../../../editor/saved';
import { createMapEditor } from './map-editor';
import { convertPicture, decodeFile } from './pictures';
import { convertBox, keepOnGlass, readUnit } from './places';
import { combine, createLine, declareField, type Piece, type Subject } from './settings-grid';
import type { Workbench } from './workbench';

/** The settings of one line stand side by side. A type shows those that it has. */
const CONTENT = [
  'text',
  'label',
  'format',
  'topic',
  'property',
  'unit decimals',
  'min max',
  'direction',
  'style',
  'fit threshold',
];
const LOOK = ['align font', 'big frame scroll dither invert'];
const MORE = ['factor', 'low high', 'staleAfter placeholder', 'locale', 'timeZone'];

const CLOCK_FORMATS = ['HH:mm', 'HH:mm:ss', 'h:mm A', 'ddd D MMM', 'DD.MM.YYYY', 'YYYY-MM-DD', 'ddd HH:mm'];
const LOCALES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pl'];

function refine(name: string, type: ElementType, bench: Workbench): Partial<Field> {
  const isLettered = ({ panel, values }: Context): boolean => !!panel?.dots && !readBoolean(values.big);
  const listProperties = ({ values }: Context): string[] => {
    const topics = bench.heard.filter(({ topic }) => isBlank(values.topic) || topic === toText(values.topic).trim());
    return [...new Set(topics.flatMap(({ properties }) => properties.map(({ property }) => property)))].filter(Boolean);
  };
  const refinements: Partial<Record<string, Partial<Field>>> = {
    text: type === 'text' ? { control: 'lines' } : {},
    topic: { options: () => bench.heard.map(({ topic }) => topic).filter(Boolean) },
    property: { options: listProperties },
    format: { options: CLOCK_FORMATS },
    locale: { options: LOCALES },
    timeZone: { options: Intl.supportedValuesOf('timeZone') },
    font: { when: isLettered, options: ({ panel }) => ['', ...listFontNames(panel).filter(isFontName)] },
    invert: type === 'image' ? {} : { when: isLettered },
    // A bar and a chart align only their placeholder, and a label pushes its value to the right.
    align: {
      when: ({ values }) => type !== 'bar' && type !== 'sparkline' && (type !== 'value' || isBlank(values.label)),
    },
    frame: { when: ({ panel }) => type === 'bar' || !!panel?.dots?.isDetailed },
  };
  return refinements[name] ?? {};
}

function createUpload(subject: Subject): Piece {
  const { bench } = subject;
  const { t, layout } = bench;
  const file = $<HTMLInputElement>('<input type="file" accept="image/*" hidden>');
  const problem = element('div', 'lcd-problem').attr('aria-live', 'polite');
  const choose = button(t('picture.choose'), () => file[0]?.click());
  const remove = button(t('picture.remove'), () => {
    choose.trigger('focus');
    subject.write({ picture: undefined });
  });
  const load = async (chosen: File): Promise<void> => {
    const draft = subject.read();
    const pixels = await decodeFile(chosen).catch(() => undefined);
    const picture = pixels && convertPicture(pixels, draft, bench.panel);
    problem.text(picture ? '' : t(pixels ? 'picture.mendFirst' : 'picture.unreadable'));
    if (picture && layout.selected === draft) subject.write({ picture });
  };
  file.on('change', ({ target }) => {
    if (target.files?.[0]) void load(target.files[0]);
    target.value = '';
  });
  return {
    element: element('div', 'lcd-upload').append(choose, remove, file, problem),
    update: () => remove.prop('hidden', isBlank(subject.read().picture)),
  };
}

function createPlace(subject: Subject): Piece[] {
  const { bench } = subject;
  const { panel, t } = bench;
  const fields = Object.entries(PLACE).map(([name, setting]) => {
    const unit = name === 'x' || name === 'y' ? 'dots' : name === 'row' || name === 'column' ? 'cells' : undefined;
    // An empty x and y would put it back on the grid, in the middle of typing.
    const store = unit === 'dots' && { store: (text: string) => (/^\d*$/.test(text) ? Number(text) : text) };
    return declareField(name, setting, { ...store, when: ({ values }) => !unit || unit === readUnit(values) });
  });
  const line = createLine(subject, fields);
  if (!panel.dots) return [line];
  const box = $('<input type="checkbox" id="lcd-setting-byDot">').on('change', () => {
    bench.place((old) => keepOnGlass(convertBox(old, box.prop('checked') ? 'dots' : 'cells', panel), panel));
  });
  const byDot = element('label', 'lcd-by-dot', t('field.byDot')).attr('title', t('hint.byDot')).prepend(box);
  return [line, { element: byDot, update: () => box.prop('checked', readUnit(subject.read()) === 'dots') }];
}

export function createElementSettings(subject: Subject, type: ElementType): Piece {
  const { bench } = subject;
  const schema: Schema = ELEMENTS[type];
  const createLines = (lines: string[]): Piece[] =>
    lines.flatMap((line) => {
      const fields = line
        .split(' ')
        .flatMap((name) => (schema[name] ? declareField(name, schema[name], refine(name, type, bench)) : []));
      return fields.length > 0 ? createLine(subject, fields) : [];
    });
  // A stored picture needs no topic.
  const isSecondary = (line: string): boolean => type === 'image' && (line === 'topic' || line === 'property');
  const moreLines = [...CONTENT.filter(isSecondary), ...MORE];
  const more = [...createLines(moreLines), ...(type === 'value' ? [createMapEditor(subject)] : [])];
  const isUsed = [...moreLines.flatMap((line) => line.split(' ')), 'map'].some(
    (name) => !isBlank(subject.read()[name]),
  );
  const fold = element('details')
    .prop('open', isUsed)
    .append(element('summary', '', bench.t('section.more')));
  return combine(element('div'), [
    ...(type === 'image' ? [createUpload(subject)] : []),
    ...createLines([...CONTENT.filter((line) => !isSecondary(line)), ...LOOK]),
    combine(element('div', 'lcd-place'), createPlace(subject)),
    ...(more.length > 0 ? [combine(fold, more)] : []),
  ]);
}
