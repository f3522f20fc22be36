// Settings side by side, with the forms' own controls and checks. Each edit goes straight into the document.
import type { Setting } from '../../../../lib/settings/schema';
import { readNumber } from '../../../../lib/settings/values';
import { element } from '../../../editor/elements';
import { createControl } from '../../../editor/form/controls';
import { declared } from '../../../editor/form/fields';
import { type Context, type Field, findProblem } from '../../../editor/form/model';
import { toText } from '../../../editor/saved';
import type { Draft } from '../drafts';
import { createIconPicker } from './icon-picker';
import type { Workbench } from './workbench';

/** A part of the inspector. */
export interface Piece {
  element: JQuery;
  /** Shows what the document holds now. */
  update(): void;
}

/** The element or page whose settings are shown. */
export interface Subject {
  bench: Workbench;
  read(): Draft;
  write(changes: Draft, gesture?: string): void;
}

const WITH_ICONS = ['text', 'label'];

/** The field of a declared setting. A number is saved as one, where that loses nothing of what was typed. */
export function declareField(name: string, setting: Setting, more?: Partial<Field>): Field {
  const isNumeric = setting.kind === 'integer' || setting.kind === 'number';
  const store = (text: string): unknown => (String(readNumber(text)) === text ? readNumber(text) : text);
  return declared(name, setting, { ...(isNumeric && { store }), ...more });
}

function createSetting(subject: Subject, field: Field): Piece & { message: JQuery } {
  const { bench } = subject;
  const { t } = bench;
  const { name } = field;
  const id = `lcd-setting-${name}`;
  // As in a config node, no blank is filled in from a message.
  const readContext = (): Context => ({
    values: subject.read(),
    panel: bench.panel,
    profile: undefined,
    isConfig: true,
    t,
  });
  const control = createControl(field, id, readContext());
  const message = element('div', 'lcd-problem').attr({ id: `${id}-problem`, 'aria-live': 'polite' });
  control.input.attr({ id, 'aria-describedby': `${id}-problem` });
  let shown: { value: unknown } | undefined;

  const save = (): void => {
    const text = control.get();
    const saved = field.store?.(text, readContext(), undefined) ?? control.toSaved?.(text) ?? text;
    shown = { value: saved === '' ? undefined : saved };
    subject.write({ [name]: saved }, name);
    control.refresh?.(readContext());
  };
  const body = element('div').append(control.element);
  body.on('input', save).on('focusout', () => bench.layout.endGesture());
  const view = element('div', `lcd-setting lcd-setting-${field.control}`)
    .attr('title', t.optional(`hint.${name}`) ?? null)
    .append(element('label', '', t(`field.${name}`)).attr('for', id), body);
  if (WITH_ICONS.includes(name)) createIconPicker(control.input, t, bench.color).appendTo(view);

  return {
    element: view,
    message,
    update() {
      const context = readContext();
      const value = context.values[name];
      control.refresh?.(context);
      if (!shown || shown.value !== value) {
        control.set(field.show?.(value, context) ?? toText(value));
        control.refresh?.(context);
      }
      shown = { value };
      const problem = findProblem(field, context);
      control.input.toggleClass('input-error', !!problem).attr('aria-invalid', String(!!problem));
      message.text(problem?.text ?? '');
      view.prop('hidden', field.when?.(context) === false);
    },
  };
}

export function combine(container: JQuery, pieces: Piece[]): Piece {
  return {
    element: container.append(pieces.map((piece) => piece.element)),
    update: () => pieces.forEach((piece) => piece.update()),
  };
}

/** Their messages stand below the whole line. */
export function createLine(subject: Subject, fields: Field[]): Piece {
  const settings = fields.map((field) => createSetting(subject, field));
  const line = combine(element('div', 'lcd-settings'), settings);
  return { ...line, element: element('div').append(line.element, ...settings.map(({ message }) => message)) };
}
