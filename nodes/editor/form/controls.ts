// The input behind each kind of field.
import { readBoolean } from '../../../lib/settings/values';
import { element, iconButton } from '../elements';
import { toText } from '../saved';
import { type Context, type Field, resolve } from './model';

export interface Control {
  element: JQuery;
  /** Carries the id that Node-RED gives a setting's input. */
  input: JQuery;
  get(): string;
  set(text: string): void;
  /** What is saved for its text, if not that text. */
  toSaved?(text: string): unknown;
  /** Runs once the control is in the page. */
  start?(): void;
  refresh?(context: Context): void;
}

const OTHER = '(other)';
const TEXT_TYPES = ['msg', 'flow', 'global', 'str', 'num', 'jsonata', 'env'];

const textBox = (): JQuery => $('<input type="text" autocomplete="off" spellcheck="false">');
const readInput = (input: JQuery): string => toText(input.val());

function optionLabel(field: Field, option: string, context: Context): string {
  const key = `option.${field.name}.${option.replace(/[.:]/g, '_')}`;
  return context.t.optional(key) ?? field.describeOption?.(option, context) ?? option;
}

const mayComeByMessage = (field: Field, { isConfig, values }: Context): boolean =>
  !isConfig && !field.nodeOnly && field.name !== 'name' && !readBoolean(values.ignoreMessageSettings);

/** What a blank stands for. */
function blankLabel(field: Field, context: Context): string {
  const { t, isConfig } = context;
  const value = resolve(field.fallback, context)?.toString();
  const fallback = t.optional(`blank.${field.name}`) ?? (value && optionLabel(field, value, context));
  const isOpen = mayComeByMessage(field, context);
  if (field.control === 'text' || field.control === 'lines') {
    return fallback ?? (isOpen ? `msg.${field.property ?? field.name}` : '');
  }
  if (isConfig) return fallback ?? '';
  return fallback ? t('blankOption.fallback', { fallback }) : t(isOpen ? 'blankOption.message' : 'blankOption.none');
}

function plain(input: JQuery): Control {
  return { element: input, input, get: () => readInput(input), set: (text) => input.val(text) };
}

function textControl(field: Field, input: JQuery, id: string): Control {
  const suggestions = element('datalist').attr('id', `${id}-suggestions`);
  if (field.options) input.attr('list', `${id}-suggestions`);
  let listed = '';
  const refresh = (context: Context): void => {
    input.attr('placeholder', blankLabel(field, context));
    const options = resolve(field.options ?? [], context);
    if (options.join() === listed) return;
    listed = options.join();
    suggestions.empty().append(options.map((value) => element('option').val(value)));
  };
  return { ...plain(input), element: field.options ? input.add(suggestions) : input, refresh };
}

/** Its last entry opens a text box, for an environment variable or a value that is not listed. */
function selectControl(field: Field, first: Context): Control {
  const select = element('select');
  const other = textBox().attr({ placeholder: '${NAME}', 'aria-label': first.t('otherValue') });
  let options: readonly string[] = [];
  let isBlank = true;

  const set = (text: string): void => {
    // A config node has no message to fall back on, so there a blank shows as the default, and follows it.
    isBlank = text.trim() === '';
    const value = isBlank ? (options[0] ?? '') : text;
    const isListed = options.includes(value);
    select.val(isListed ? value : OTHER);
    other.val(isListed ? '' : value).prop('hidden', isListed);
  };
  const get = (): string =>
    isBlank && select.val() === options[0] ? '' : readInput(select.val() === OTHER ? other : select);
  const refresh = (context: Context): void => {
    const next = [...(context.isConfig ? [] : ['']), ...resolve(field.options ?? [], context)];
    if (next.join() !== options.join()) {
      // A flow node keeps what its new display lacks, and says so.
      const kept = !context.isConfig || select.val() === OTHER || next.includes(get()) ? get() : '';
      options = next;
      select.empty().append(next.map((value) => element('option', '', optionLabel(field, value, context)).val(value)));
      select.append(element('option', '', context.t('otherOption')).val(OTHER));
      set(kept);
    }
    select.children('[value=""]').text(blankLabel(field, context));
    other.prop('hidden', select.val() !== OTHER);
  };
  refresh(first);
  return { element: element('div', 'lcd-inline').append(select, other), input: select, get, set, refresh };
}

/** A blank shows its default, and stays blank until it is clicked. An environment variable has a text box. */
function checkControl(field: Field, first: Context): Control {
  const box = $('<input type="checkbox">');
  const variable = textBox().attr({ placeholder: '${NAME}', 'aria-label': first.t('otherValue') });
  let state = '';
  const useVariable = (isUsed: boolean): void => {
    variable.prop('hidden', !isUsed);
    box.prop('hidden', isUsed);
  };
  const toggle = iconButton('dollar', first.t('useVariable'), () => {
    useVariable(Boolean(variable.prop('hidden')));
    variable.trigger('change').trigger('focus');
  });
  // Not `change`, which Node-RED fires on every input as a form opens.
  box.on('input', () => (state = String(box.prop('checked'))));
  return {
    element: element('div', 'lcd-inline lcd-check').append(box, variable, toggle.addClass('red-ui-button-small')),
    input: box,
    get: () => (variable.prop('hidden') ? state : readInput(variable)),
    set(text) {
      const isOther = text.trim() !== '' && readBoolean(text) === undefined;
      state = readBoolean(text)?.toString() ?? '';
      variable.val(isOther ? text : '');
      useVariable(isOther);
    },
    toSaved: (text) => readBoolean(text) ?? text,
    refresh: (context) => box.prop('checked', readBoolean(state || resolve(field.fallback, context)) ?? false),
  };
}

/** Node-RED's typed input; its type is the hidden field `<name>Type`. */
function typedControl(field: Field, id: string, { t }: Context): Control {
  const input = textBox();
  let isStarted = false;
  const start = (): void => {
    const typeField = $(`#${id}Type`);
    const saved = readInput(typeField);
    const unlisted = TEXT_TYPES.includes(saved) ? [] : [{ value: saved, label: saved.replace(/[^\w${}]/g, '') }];
    input.typedInput({ types: [...TEXT_TYPES, ...unlisted], typeField });
    // The label points at the input that this one replaces.
    input
      .parent()
      .find('.red-ui-typedInput-input')
      .attr('aria-label', t(`field.${field.name}`));
    isStarted = true;
  };
  return { ...plain(input), start, get: () => (isStarted ? input.typedInput('value') : readInput(input)) };
}

/** Adopts the list and buttons that Node-RED has made, whose links the keyboard could not reach. */
function configControl(field: Field, id: string, { t }: Context): Control {
  const select = $(`#${id}`);
  const wrapper = select.parent().css('width', '100%');
  wrapper.children('a').each((index, link) => {
    $(link)
      .attr({ tabindex: 0, role: 'button', 'aria-label': t(`${index === 0 ? 'edit' : 'add'}.${field.name}`) })
      .on('keydown', (event) => {
        if (event.ctrlKey || event.metaKey || !['Enter', ' '].includes(event.key)) return;
        event.preventDefault();
        link.click();
      });
  });
  // Node-RED has chosen the saved one. Only a node that was made since is not in its list.
  let isStarted = false;
  const set = (configId: string): void => {
    if (isStarted) select.append(element('option').val(configId)).val(configId);
  };
  const start = (): void => void (isStarted = true);
  return { element: wrapper, input: select, get: () => readInput(select).replace('_ADD_', ''), set, start };
}

export function createControl(field: Field, id: string, context: Context): Control {
  switch (field.control) {
    case 'text':
      return textControl(field, textBox(), id);
    case 'lines':
      return textControl(field, $('<textarea rows="2" spellcheck="false">'), id);
    case 'select':
      return selectControl(field, context);
    case 'flag':
      return (context.isConfig || field.nodeOnly ? checkControl : selectControl)(field, context);
    case 'typed':
      return typedControl(field, id, context);
    case 'hidden':
      return plain($('<input type="hidden">'));
    case 'config':
      return configControl(field, id, context);
  }
}
