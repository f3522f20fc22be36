// The menu as nested editable lists. They edit the JSON in the form's `items` box, and follow changes to it.
import { element } from '../../editor/elements';
import type { OpenForm, Part } from '../../editor/form/model';
import { toText } from '../../editor/saved';
import type { Translate } from '../../editor/strings';
import { type Entry, formatEntries, parseEntries, readType } from './entries';
import { createItemFields, showProblem } from './item-fields';

const ROW = '.red-ui-editableList-item-content';
const ARROWS: Partial<Record<string, 'up' | 'down'>> = { ArrowUp: 'up', ArrowDown: 'down' };

const findEntry = (row: JQuery): Entry => row.data('data') as Entry;

/** The lists on the page are the truth, since a drag may carry an item from one into another. */
function readList(list: JQuery): Entry[] {
  const rows = list.children().children(ROW).toArray();
  return rows.map((row) => {
    const [entry, inner] = [findEntry($(row)), $(row).find('ol').first()];
    if (inner.length > 0) entry.items = readList(inner);
    return entry;
  });
}

class ItemList {
  readonly element = element('div', 'lcd-menu');
  private readonly t: Translate;
  private json?: string;

  constructor(private readonly form: OpenForm) {
    this.t = form.context().t;
    form.onChange(({ values }) => {
      if (values.items === this.json) return;
      this.json = toText(values.items);
      const entries = parseEntries(this.json);
      this.element.empty();
      if (entries) this.appendList(this.element, entries, 'list.add');
      else this.element.append(element('div', 'lcd-hint', this.t('list.unreadable')));
      this.showProblems();
    });
  }

  private write(): void {
    this.json = formatEntries(readList(this.element.find('ol').first()));
    this.showProblems();
    this.form.set({ items: this.json });
  }

  private showProblems(): void {
    const ids = new Set<string>();
    this.element.find(ROW).each((_, row) => {
      showProblem($(row).children('.lcd-item-fields'), findEntry($(row)), ids, this.t);
    });
  }

  private add(list: JQuery): void {
    let number = 1;
    while (this.json?.includes(`"item${number}"`)) number++;
    list.editableList('addItem', { id: `item${number}`, label: this.t('list.newLabel', { number }), type: 'action' });
    this.write();
    list.children().last().find('[name=label]').trigger('select').trigger('focus');
  }

  private appendList(parent: JQuery, entries: Entry[], addKey: string): void {
    const list = element('ol').appendTo(parent);
    list.editableList({
      height: 'auto',
      sortable: true,
      connectWith: '.lcd-menu ol',
      removable: true,
      scrollOnAdd: false,
      addButton: false,
      buttons: [{ label: this.t(addKey), icon: 'fa fa-plus', click: () => this.add(list) }],
      addItem: (row, _, entry) => {
        this.fillRow(row, entry);
        this.serveKeyboard(row.parent());
      },
      removeItem: () => this.write(),
      sortItems: () => this.write(),
    });
    for (const entry of entries) list.editableList('addItem', entry);
  }

  private fillRow(row: JQuery, entry: Entry): void {
    const onRetype = (): void => {
      this.fillRow(row, entry);
      this.write();
      row.find('[name=type]').first().trigger('focus');
    };
    row.empty().append(createItemFields(entry, { t: this.t, onEdit: () => this.write(), onRetype }));
    if (readType(entry) === 'menu') this.appendList(row, parseEntries(entry.items) ?? [], 'list.addInside');
  }

  /** Node-RED's handle answers only to the mouse. */
  private serveKeyboard(item: JQuery): void {
    item.children('.red-ui-editableList-item-remove').attr('aria-label', this.t('list.remove'));
    const handle = item.children('.red-ui-editableList-item-handle');
    handle.attr({ tabindex: 0, role: 'button', title: this.t('list.move'), 'aria-label': this.t('list.move') });
    handle.on('keydown', (event) => {
      const way = ARROWS[event.key];
      if (!way) return;
      event.preventDefault();
      event.stopPropagation();
      // The neighbour is moved, so that the handle keeps the focus.
      if (way === 'up') item.after(item.prev());
      else item.before(item.next());
      this.write();
    });
  }
}

export const itemList: Part = { kind: 'part', mount: (form) => new ItemList(form).element };
