// The pages, as tabs.
import { nameUnnamedPage } from '../../../../lib/layout/parse';
import { element, iconButton } from '../../../editor/elements';
import { toText } from '../../../editor/saved';
import type { PageDraft } from '../drafts';
import { followDrag, isOver, type Point } from './drag';
import { findError } from './findings';
import type { Workbench } from './workbench';

const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** A page without a name has the one that the runtime gives it. */
export const namePage = ({ name }: Partial<PageDraft>, index: number): string =>
  toText(name).trim() || nameUnnamedPage(index);

export const hasTwin = (pages: readonly PageDraft[], index: number): boolean =>
  pages.some(
    (page, n) => n !== index && namePage(page, n).toLowerCase() === namePage(pages[index] ?? {}, index).toLowerCase(),
  );

export class Tabs {
  private readonly list = element('div').attr('role', 'tablist');
  readonly element = element('div', 'lcd-tabs');
  /** Pages never change in place, so each is checked once for a display. */
  private checked = new WeakMap<PageDraft, boolean>();

  /** `onRename` is to put the keyboard's focus on the page's name. */
  constructor(
    private readonly bench: Workbench,
    private readonly onRename: () => void,
  ) {
    const { t, layout } = bench;
    const add = iconButton('plus', t('page.add'), () => {
      bench.addPage({ name: `${t('page.stem')} ${layout.pages.length + 1}`, elements: [] });
      onRename();
    });
    this.element.append(this.list.attr('aria-label', t('field.pages')), add);
  }

  forgetChecks(): void {
    this.checked = new WeakMap();
  }

  findTabAt(point: Point): number | undefined {
    const index = this.list
      .children()
      .toArray()
      .findIndex((tab) => isOver(tab, point));
    return index < 0 ? undefined : index;
  }

  focus(): void {
    this.list.children().eq(this.bench.layout.pageIndex).trigger('focus');
  }

  draw(): void {
    const { pages, pageIndex } = this.bench.layout;
    this.list.children().slice(pages.length).remove();
    for (let n = this.list.children().length; n < pages.length; n++) this.list.append(this.createTab(n));
    pages.forEach((page, index) => {
      const isWrong = this.hasError(page) || hasTwin(pages, index);
      const tab = this.list.children().eq(index);
      tab.attr({ 'aria-selected': String(index === pageIndex), tabindex: index === pageIndex ? 0 : -1 });
      tab.children('span').text(namePage(page, index));
      tab.children('i').prop('hidden', !isWrong);
    });
  }

  private hasError(page: PageDraft): boolean {
    const { panel, t } = this.bench;
    const isWrong = this.checked.get(page) ?? page.elements.some((draft) => findError(draft, panel, t));
    this.checked.set(page, isWrong);
    return isWrong;
  }

  private createTab(index: number): JQuery {
    const { layout, t } = this.bench;
    const show = (): void => {
      layout.showPage(index);
      layout.select(undefined);
    };
    const mark = element('i', 'fa fa-exclamation-triangle').attr('title', t('problem.page'));
    return element('button', 'lcd-tab')
      .attr({ type: 'button', role: 'tab' })
      .append(element('span'), mark)
      .on('click', show)
      .on('dblclick', this.onRename)
      .on('pointerdown', ({ originalEvent }) => {
        show();
        if (originalEvent) this.drag(originalEvent as PointerEvent);
      })
      .on('keydown', (event) => {
        const step = STEPS[event.key];
        if (event.key === 'F2') this.onRename();
        if (step === undefined) return;
        event.preventDefault();
        event.stopPropagation();
        if (event.shiftKey) layout.movePage(index + step);
        else layout.showPage(index + step);
        this.focus();
      });
  }

  /** The tabs change places at the drop: tabs of different widths would swap back and forth under the pointer. */
  private drag(start: PointerEvent): void {
    const mark = (target?: number): void => {
      this.list.children().each((index, tab) => void tab.classList.toggle('lcd-target', index === target));
    };
    followDrag(start, {
      move: (point) => mark(this.findTabAt(point)),
      drop: (point) => {
        mark();
        this.bench.layout.movePage(this.findTabAt(point) ?? this.bench.layout.pageIndex);
        this.focus();
      },
      cancel: mark,
    });
  }
}
