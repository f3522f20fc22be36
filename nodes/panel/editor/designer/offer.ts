// Buttons whose element is dragged onto the glass, or with a click or a key put where there is room.
import { ELEMENTS } from '../../../../lib/layout/elements';
import { element } from '../../../editor/elements';
import type { Draft } from '../drafts';
import { followDrag, type Point } from './drag';
import { placeDraft } from './new-elements';
import { readType } from './places';
import type { Stage } from './stage';
import type { Workbench } from './workbench';

export interface Offer {
  /** Without a place. */
  create: () => Draft;
  /** Follows the pointer. */
  caption: string;
  /** For a value: the settings that feed it to an element on which it is dropped. */
  source?: Draft;
}

function takesTopic(draft: Draft | undefined): boolean {
  const type = draft && readType(draft);
  return type !== undefined && 'topic' in ELEMENTS[type];
}

export function offer(control: JQuery, bench: Workbench, stage: Stage, { create, caption, source }: Offer): JQuery {
  const { layout } = bench;
  const ghost = element('div', 'lcd-ghost', caption);
  const place = (at?: Point): Draft => placeDraft(create(), layout.page.elements, bench.panel, at);
  const aim = (point: Point): { visitor?: Draft; target?: number } => {
    const [cell, target] = [stage.findCellAt(point), stage.findElementAt(point)];
    if (source && target !== undefined && takesTopic(layout.page.elements[target])) return { target };
    return { visitor: cell && place(cell) };
  };
  const move = (point: Point): void => {
    const { visitor, target } = aim(point);
    ghost.css({ left: point.x, top: point.y }).appendTo(document.body);
    stage.showDrop(visitor, target);
  };
  const cancel = (): void => {
    ghost.detach();
    stage.showDrop();
  };
  const drop = (point: Point): void => {
    const { visitor, target } = aim(point);
    cancel();
    if (visitor) bench.add(visitor);
    else if (target !== undefined && source) {
      layout.select(target);
      bench.edit(source);
    } else return;
    stage.focus();
  };
  return control
    .attr('type', 'button')
    .on('pointerdown', ({ originalEvent }) => {
      if (originalEvent && !control.prop('disabled')) followDrag(originalEvent as PointerEvent, { move, drop, cancel });
    })
    .on('click', () => {
      bench.add(place());
      stage.focus();
    });
}
