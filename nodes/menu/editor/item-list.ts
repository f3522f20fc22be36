// The menu as a nested list. It edits the JSON in the form's `items` box, and follows changes to it.
import { readBoolean, readWord } from '../../../lib/settings/values';
import { MENU_LIMITS } from '../../../lib/scene/menu-items';
import { button, element, iconButton } from '../../editor/elements';
import type { OpenForm, Part } from '../../editor/form/model';
import { toText } from '../../editor/saved';
import type { Translate } from '../../editor/strings';
import { entriesOf, type Entry, jsonOf, numberFrom, optionsFrom, optionsText, valueFrom, valueText } from './entries';

interface Property {
  name: string;
  /** Below `item.`; the name unless given. */
  label?: string;
  read?: (text: string) => unknown;
  show?: (value: unknown) => string;
  options?: string[];
}

const numeric = (name: string): Property => ({ name, read: numberFrom });

const PROPERTIES: Record<string, Property[] | undefined> = {
  action: [{ name: 'value', label: 'sends', read: valueFrom, show: valueText }],
  toggle: [
    {
      name: 'value',
      options: ['false', 'true'],
      read: valueFrom,
      show: (value) => String(readBoolean(value) ?? false),
    },
  ],
  number: ['value', 'min', 'max', 'step'].map(numeric),
  choice: [
    { name: 'options', read: optionsFrom, show: optionsText },
    { name: 'value', read: valueFrom, show: valueText },
  ],
  menu: [],
};
const TYPES = Object.keys(PROPERTIES);

function typeOf(entry: Entry): string {
  return TYPES.find((type) => type === readWord(entry.type)) ?? (entry.items ? 'menu' : 'action');
}

class ItemList {
  readonly element = element('div', 'lcd-menu');
  private readonly t: Translate;
  private entries: Entry[] | undefined;
  private json?: string;
  private readonly views = new Map<Entry, JQuery>();

  constructor(private readonly form: OpenForm) {
    this.t = form.context().t;
    form.onChange(({ values }) => {
      if (values.items === this.json) return;
      this.json = toText(values.items);
      this.entries = entriesOf(this.json);
      this.draw();
    });
  }

  private write(): void {
    this.json = jsonOf(this.entries ?? []);
    this.form.set({ items: this.json });
  }

  private draw(): void {
    this.views.clear();
    this.element.empty();
    this.element.append(
      this.entries ? this.list(this.entries, 1) : element('div', 'lcd-hint', this.t('list.unreadable')),
    );
  }

  /** After a change of shape, with the keyboard's focus put back on a control of `entry`. */
  private redraw(entry: Entry | undefined, selector: string): void {
    this.write();
    this.draw();
    const control = (entry && this.views.get(entry))?.find(selector).first();
    (control ?? this.element.find('button').last()).trigger('focus');
  }

  private newEntry(): Entry {
    let number = 1;
    while (this.json?.includes(`"item${number}"`)) number++;
    return { id: `item${number}`, label: this.t('list.newLabel', { number }), type: 'action' };
  }

  private list(entries: Entry[], depth: number): JQuery {
    const add = button(this.t(depth === 1 ? 'list.add' : 'list.addInside'), () => {
      entries.push(this.newEntry());
      this.redraw(entries.at(-1), '[name=label]');
    });
    const items = element('ol').append(entries.map((entry) => this.item(entry, entries, depth)));
    return element('div').append(items, add.addClass('red-ui-button-small'));
  }

  private item(entry: Entry, siblings: Entry[], depth: number): JQuery {
    const type = typeOf(entry);
    const head = element('div', 'lcd-inline').append(
      this.cell(entry, { name: 'label' }),
      this.cell(entry, { name: 'id' }),
      this.typeCell(entry, depth),
      this.buttons(entry, siblings),
    );
    const view = element('li').append(head);
    this.views.set(entry, view);
    if (type !== 'menu') {
      return view.append(
        element('div', 'lcd-inline').append((PROPERTIES[type] ?? []).map((each) => this.cell(entry, each))),
      );
    }
    const children = entriesOf(entry.items);
    return children && depth < MENU_LIMITS.depth ? view.append(this.list((entry.items = children), depth + 1)) : view;
  }

  private labelled(key: string, control: JQuery): JQuery {
    return element('label', 'lcd-cell', this.t(`item.${key}`)).append(control);
  }

  private cell(entry: Entry, { name, label = name, read = String, show = toText, options }: Property): JQuery {
    const control = options
      ? element('select').append(options.map((option) => element('option', '', this.t(`flag.${option}`)).val(option)))
      : $('<input type="text" spellcheck="false">').attr('placeholder', this.t.optional(`itemBlank.${label}`) ?? '');
    control.attr('name', name).val(show(entry[name]));
    control.on('input change', () => {
      const text = toText(control.val());
      entry[name] = text === '' ? undefined : read(text);
      this.write();
    });
    return this.labelled(label, control);
  }

  private typeCell(entry: Entry, depth: number): JQuery {
    const types = TYPES.filter((type) => type !== 'menu' || depth < MENU_LIMITS.depth || typeOf(entry) === 'menu');
    const select = element('select').attr('name', 'type');
    select.append(types.map((type) => element('option', '', this.t(`type.${type}`)).val(type))).val(typeOf(entry));
    select.on('change', () => {
      // A value means something else to each type. The rest is kept, so that a slip does not cost a whole submenu.
      Object.assign(entry, { type: select.val(), value: undefined });
      this.redraw(entry, '[name=type]');
    });
    return this.labelled('type', select);
  }

  private buttons(entry: Entry, siblings: Entry[]): JQuery {
    const index = siblings.indexOf(entry);
    const mover = (name: 'up' | 'down', to: number): JQuery =>
      iconButton(`arrow-${name}`, this.t(`list.${name}`), () => {
        siblings.splice(Math.max(0, to), 0, ...siblings.splice(index, 1));
        this.redraw(entry, `[name=${name}]`);
      }).attr('name', name);
    const remove = iconButton('remove', this.t('list.remove'), () => {
      siblings.splice(index, 1);
      this.redraw(siblings[index] ?? siblings.at(-1), '[name=label]');
    });
    const buttons = [mover('up', index - 1), mover('down', index + 1), remove];
    return element('div', 'lcd-menu-buttons').append(buttons.map((each) => each.addClass('red-ui-button-small')));
  }
}

export const itemList: Part = { kind: 'part', mount: (form) => new ItemList(form).element };
