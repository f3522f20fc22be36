// Lays a form's items out, and keeps each one's visibility and message current.
import { isBlank } from '../../../lib/settings/errors';
import { element } from '../elements';
import type { Control } from './controls';
import { createIcon } from './icons';
import { applies, type Field, listFields, type Group, type Item, type OpenForm, findProblem, resolve } from './model';

type ControlFinder = (field: Field) => Control;

/** Labels of fields in a row stand above them, and their messages below the whole row. */
function fieldParts(
  field: Field,
  control: Control,
  form: OpenForm,
  isInRow: boolean,
): [label: JQuery, message: JQuery] {
  const id = control.input.attr('id') ?? '';
  const caption = element('span');
  const message = element('div', 'lcd-problem').attr({ id: `lcd-problem-${field.name}`, 'aria-live': 'polite' });
  control.input.attr('aria-describedby', `lcd-problem-${field.name}`);
  form.onChange((context) => {
    const name = field.label?.(context) ?? context.t(`field.${field.name}`);
    caption.text(name);
    // Node-RED marks a missing or invalid config node itself.
    const isConfig = field.control === 'config';
    const problem = isConfig && isBlank(context.values[field.name]) ? undefined : findProblem(field, context);
    if (!isConfig) control.input.toggleClass('input-error', problem !== undefined);
    control.input.attr('aria-invalid', String(problem !== undefined));
    const text = [isInRow && problem && `${name}:`, problem?.text, problem?.detail && `(${problem.detail})`];
    message.text(text.filter(Boolean).join(' '));
  });
  return [element('label').append(caption).attr('for', id), message];
}

/** A row's own hint, and after it those of its fields that are there. */
function createHint(item: Field | Group, form: OpenForm): JQuery {
  const view = element('div', 'lcd-hint');
  form.onChange((context) => {
    const own = item.kind === 'field' && item.hint ? undefined : context.t.optional(`hint.${item.name}`);
    const more = listFields([item]).map((field) => applies(field, context) && field.hint?.(context));
    view.text([own, ...more].filter(Boolean).join(' '));
  });
  return view;
}

function fieldRow(field: Field, form: OpenForm, find: ControlFinder): JQuery {
  const control = find(field);
  if (field.control === 'hidden') return control.element;
  const [label, message] = fieldParts(field, control, form, false);
  const body = element('div').append(control.element, message, createHint(field, form));
  return element('div', 'form-row lcd-row').append(label.prepend(createIcon(field.name)), body);
}

function groupRow(group: Group, form: OpenForm, find: ControlFinder): JQuery {
  const { name, items } = group;
  const title = form.context().t(`field.${name}`);
  const cells = element('div', 'lcd-inline');
  const body = element('div').append(cells);
  for (const field of listFields(items)) {
    const [label, message] = fieldParts(field, find(field), form, true);
    cells.append(shownIfApplies(field, element('div', 'lcd-cell').append(label, find(field).element), form));
    body.append(message);
  }
  return element('div', 'form-row lcd-row lcd-group')
    .attr({ role: 'group', 'aria-label': title })
    .append(element('span', '', title).prepend(createIcon(name)), body.append(createHint(group, form)));
}

function section({ name, items, isOpen }: Group, form: OpenForm, find: ControlFinder): JQuery {
  const context = form.context();
  const isChanged = (field: Field): boolean => {
    const value = context.values[field.name];
    const isDefault = context.isConfig && value === resolve(field.fallback, context);
    return field.control !== 'config' && applies(field, context) && !isBlank(value) && !isDefault;
  };
  return element('details', 'lcd-section')
    .prop('open', isOpen?.(context) ?? listFields(items).some(isChanged))
    .append(element('summary', '', context.t(`section.${name}`)), layOut(items, form, find));
}

function shownIfApplies(item: Item, view: JQuery, form: OpenForm): JQuery {
  form.onChange((context) => view.prop('hidden', !applies(item, context)));
  return view;
}

export function layOut(items: Item[], form: OpenForm, find: ControlFinder): JQuery[] {
  const createView = (item: Item): JQuery => {
    if (item.kind === 'field') return fieldRow(item, form, find);
    if (item.kind === 'part') return item.mount(form).addClass('lcd-part');
    return (item.kind === 'row' ? groupRow : section)(item, form, find);
  };
  return items.map((item) => shownIfApplies(item, createView(item), form));
}
