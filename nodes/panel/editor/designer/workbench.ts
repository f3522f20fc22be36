// What the parts of the designer share: the document, the display that it is drawn for, and what has been heard.
import type { HeardTopic, Histories } from '../../../../lib/layout/heard';
import { LIMITS } from '../../../../lib/layout/limits';
import type { Panel } from '../../../../lib/panel/panel';
import type { GlassColor } from '../../../../lib/preview/render';
import type { Translate } from '../../../editor/strings';
import type { Draft, PageDraft } from '../drafts';
import { addConsequences } from './consequences';
import type { LayoutDocument } from './document';
import { omitBlanks } from './new-elements';
import { type Box, findBox, findRoomBeside, spellBox } from './places';

export class Workbench {
  heard: readonly HeardTopic[] = [];
  histories?: Histories;
  color?: GlassColor;

  constructor(
    readonly layout: LayoutDocument,
    public panel: Panel,
    readonly t: Translate,
  ) {}

  /** Changes the selected element. */
  edit(changes: Draft, gesture?: string): void {
    const { selected } = this.layout;
    if (selected) this.layout.editElement(addConsequences(selected, changes, this.panel), gesture);
  }

  /** Gives the selected element another box. */
  place(change: (box: Box) => Box, gesture?: string): void {
    const { selected } = this.layout;
    if (selected) this.edit(spellBox(change(findBox(selected, this.panel))), gesture);
  }

  add(draft: Draft): void {
    if (!this.layout.addElement(draft)) this.sayLimits();
  }

  addCopy(draft: Draft): void {
    const box = findRoomBeside(this.layout.page.elements, this.panel, findBox(draft, this.panel));
    this.add(omitBlanks({ ...draft, ...spellBox(box) }));
  }

  addPage(page: PageDraft & { name: string }): void {
    if (!this.layout.addPage(page)) this.sayLimits();
  }

  sayLimits(): void {
    RED.notify(this.t('limits', { pages: LIMITS.pages, elements: LIMITS.elements }), 'warning');
  }
}
