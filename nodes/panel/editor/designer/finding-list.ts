// The findings under the glass, where those of an element that is off the glass can be reached too.
import { button, element } from '../../../editor/elements';
import { type Finding, nameElement } from './findings';
import { keepOnGlass } from './places';
import type { Workbench } from './workbench';

export class FindingList {
  readonly element = element('ul', 'lcd-findings').attr('aria-live', 'polite');
  private shown = '';

  /** `onPick` is told when one of its buttons has selected an element. */
  constructor(
    private readonly bench: Workbench,
    private readonly onPick: () => void,
  ) {}

  draw(findings: Finding[]): void {
    const { layout, t } = this.bench;
    const named = findings.map((finding) => ({
      ...finding,
      name: nameElement(layout.page.elements[finding.index] ?? {}, t),
    }));
    if (JSON.stringify(named) === this.shown) return;
    this.shown = JSON.stringify(named);
    this.element.empty().append(named.map((finding) => this.createItem(finding)));
  }

  private createItem({ index, name, text, isError, isMisplaced }: Finding & { name: string }): JQuery {
    const { bench } = this;
    const pick = button(name, () => {
      bench.layout.select(index);
      this.onPick();
    });
    const mend = button(bench.t('finding.mend'), () => {
      bench.layout.select(index);
      bench.place((box) => keepOnGlass(box, bench.panel));
      this.onPick();
    });
    return element('li', isError ? 'lcd-wrong' : '').append(
      element('i', 'fa fa-exclamation lcd-badge'),
      pick.addClass('red-ui-button-small'),
      element('span', '', text),
      isMisplaced ? mend.addClass('red-ui-button-small') : [],
    );
  }
}
