// Buttons whose element is dragged onto the glass, or with a click or a key put where there is room.
import { element } from '../../../editor/elements';
import type { Draft } from '../drafts';
import { followDrag, type Point } from './drag';
import { placeDraft } from './new-elements';
import type { Artboard } from './artboard';
import type { Workbench } from './workbench';

interface Offer {
  /** Without a place. */
  create: () => Draft;
  /** Follows the pointer. */
  caption: string;
  /** For a value: the changes to an element on which it is dropped, if that takes it. */
  feed?: (target: Draft) => Draft | undefined;
}

export function offer(control: JQuery, bench: Workbench, artboard: Artboard, { create, caption, feed }: Offer): JQuery {
  const { layout } = bench;
  const ghost = element('div', 'lcd-ghost', caption);
  const place = (at?: Point): Draft => placeDraft(create(), layout.page.elements, bench.panel, at);
  const aim = (point: Point): { visitor?: Draft; target?: number; changes?: Draft } => {
    const [cell, target] = [artboard.findCellAt(point), artboard.findElementAt(point)];
    const beneath = layout.page.elements[target ?? -1];
    const changes = beneath && feed?.(beneath);
    return changes ? { target, changes } : { visitor: cell && place(cell) };
  };
  const move = (point: Point): void => {
    const { visitor, target } = aim(point);
    ghost.css({ left: point.x, top: point.y }).appendTo(document.body);
    artboard.showDrop(visitor, target);
  };
  const cancel = (): void => {
    ghost.detach();
    artboard.showDrop();
  };
  const drop = (point: Point): void => {
    const { visitor, target, changes } = aim(point);
    cancel();
    if (visitor) bench.add(visitor);
    else if (changes) {
      layout.select(target);
      bench.edit(changes);
    } else return;
    artboard.focus();
  };
  return control
    .attr('type', 'button')
    .on('pointerdown', ({ originalEvent }) => {
      if (originalEvent) followDrag(originalEvent as PointerEvent, { move, drop, cancel });
    })
    .on('click', () => {
      bench.add(place());
      artboard.focus();
    });
}
