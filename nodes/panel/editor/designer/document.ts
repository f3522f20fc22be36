// The layout while it is edited, with undo and redo. Nothing in it is ever changed in place.
import { isBlank } from '../../../../lib/settings/errors';
import type { Draft, PageDraft } from '../drafts';

interface State {
  pages: readonly PageDraft[];
  pageIndex: number;
  /** An element of that page. */
  selection?: number;
}

interface Limits {
  pages: number;
  /** On all pages together. */
  elements: number;
}

const UNDO_STEPS = 200;

const insertAt = <Item>(list: readonly Item[], index: number, item: Item): Item[] => list.toSpliced(index, 0, item);

function moveItem<Item>(list: readonly Item[], from: number, to: number): Item[] {
  const moved = [...list];
  moved.splice(to, 0, ...moved.splice(from, 1));
  return moved;
}

/** A blank is left out, so that the saved flow holds only what was chosen. A space is text. */
function patch<Settings extends Draft>(settings: Settings, changes: Draft): Settings {
  const isKept = ([name, value]: [string, unknown]): boolean =>
    !(name in changes) || (value !== undefined && value !== '');
  return Object.fromEntries(Object.entries({ ...settings, ...changes }).filter(isKept)) as Settings;
}

export class LayoutDocument {
  private state: State;
  private readonly past: State[] = [];
  private future: State[] = [];
  /** Edits that follow one another under one name, such as the letters of a word, are undone together. */
  private gesture?: string;
  private readonly listeners: (() => void)[] = [];

  constructor(
    pages: readonly PageDraft[],
    private readonly limits: Limits,
  ) {
    this.state = { pages, pageIndex: 0 };
  }

  get pages(): readonly PageDraft[] {
    return this.state.pages;
  }

  get pageIndex(): number {
    return this.state.pageIndex;
  }

  get page(): PageDraft {
    return this.pages[this.pageIndex] ?? { elements: [] };
  }

  get selection(): number | undefined {
    return this.state.selection;
  }

  get selected(): Draft | undefined {
    return this.selection === undefined ? undefined : this.page.elements[this.selection];
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  hasRoomFor(pages: number, elements: number): boolean {
    const count = this.pages.reduce((sum, page) => sum + page.elements.length, 0);
    const hasRoomForPages = pages === 0 || this.pages.length + pages <= this.limits.pages;
    return hasRoomForPages && (elements === 0 || count + elements <= this.limits.elements);
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  showPage(pageIndex: number): void {
    if (this.pages[pageIndex] && pageIndex !== this.pageIndex) this.show({ pages: this.pages, pageIndex });
  }

  select(selection: number | undefined): void {
    if (selection !== this.selection) this.show({ ...this.state, selection });
  }

  addElement(element: Draft): boolean {
    const { elements } = this.page;
    if (!this.hasRoomFor(0, 1)) return false;
    this.commitElements([...elements, element], elements.length);
    return true;
  }

  editElement(changes: Draft, gesture?: string): void {
    const { selection, selected } = this;
    if (selection === undefined || !selected) return;
    this.commitElements(this.page.elements.with(selection, patch(selected, changes)), selection, gesture);
  }

  removeElement(): void {
    if (this.selection !== undefined) this.commitElements(this.page.elements.toSpliced(this.selection, 1), undefined);
  }

  /** A later element is drawn over an earlier one. */
  restackElement(to: 'front' | 'back'): void {
    const { elements } = this.page;
    const index = to === 'front' ? elements.length - 1 : 0;
    if (this.selection !== undefined) this.commitElements(moveItem(elements, this.selection, index), index);
  }

  moveElementToPage(pageIndex: number): void {
    const { selection, selected, page } = this;
    const target = this.pages[pageIndex];
    if (selection === undefined || !selected || !target || pageIndex === this.pageIndex) return;
    const pages = this.pages
      .with(this.pageIndex, { ...page, elements: page.elements.toSpliced(selection, 1) })
      .with(pageIndex, { ...target, elements: [...target.elements, selected] });
    this.commit({ pages, pageIndex, selection: target.elements.length });
  }

  /** After the page that is shown, under a name that no other has. */
  addPage(page: PageDraft & { name: string }): boolean {
    if (!this.hasRoomFor(1, page.elements.length)) return false;
    const pageIndex = Math.min(this.pageIndex + 1, this.pages.length);
    this.commit({ pages: insertAt(this.pages, pageIndex, { ...page, name: this.findFreeName(page.name) }), pageIndex });
    return true;
  }

  editPage(changes: Draft, gesture?: string): void {
    this.commit({ ...this.state, pages: this.pages.with(this.pageIndex, patch(this.page, changes)) }, gesture);
  }

  movePage(to: number): void {
    if (this.pages[to]) this.commit({ ...this.state, pages: moveItem(this.pages, this.pageIndex, to), pageIndex: to });
  }

  /** The last page is emptied instead. */
  removePage(): void {
    const pages = this.pages.length > 1 ? this.pages.toSpliced(this.pageIndex, 1) : [{ ...this.page, elements: [] }];
    this.commit({ pages, pageIndex: Math.min(this.pageIndex, pages.length - 1) });
  }

  replacePages(pages: readonly PageDraft[], gesture?: string): void {
    this.commit({ pages, pageIndex: Math.min(this.pageIndex, pages.length - 1) }, gesture);
  }

  endGesture(): void {
    this.gesture = undefined;
  }

  /** Takes back what this gesture has done so far, and leaves nothing to redo. */
  cancelGesture(gesture: string): void {
    const before = gesture === this.gesture ? this.past.pop() : undefined;
    if (before) this.show(before);
  }

  undo(): void {
    const before = this.past.pop();
    if (!before) return;
    this.future.push(this.state);
    this.show(before);
  }

  redo(): void {
    const after = this.future.pop();
    if (!after) return;
    this.past.push(this.state);
    this.show(after);
  }

  private findFreeName(wanted: string): string {
    const taken = new Set(this.pages.map(({ name }) => (isBlank(name) ? '' : String(name).trim().toLowerCase())));
    const stem = wanted.replace(/ \d+$/, '');
    let name = wanted;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${stem} ${n}`;
    return name;
  }

  private commitElements(elements: readonly Draft[], selection: number | undefined, gesture?: string): void {
    const pages = this.pages.with(this.pageIndex, { ...this.page, elements });
    this.commit({ pages, pageIndex: this.pageIndex, selection }, gesture);
  }

  private commit(next: State, gesture?: string): void {
    if (JSON.stringify(next.pages) === JSON.stringify(this.pages)) return;
    if (gesture === undefined || gesture !== this.gesture) this.past.push(this.state);
    if (this.past.length > UNDO_STEPS) this.past.shift();
    this.future = [];
    this.show(next, gesture);
  }

  private show(state: State, gesture?: string): void {
    this.state = state;
    this.gesture = gesture;
    for (const listener of this.listeners) listener();
  }
}
