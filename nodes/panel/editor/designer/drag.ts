// Dragging with a mouse, a pen or a finger. HTML's own drag and drop knows no fingers, and cannot snap.

export interface Point {
  x: number;
  y: number;
}

interface Drag {
  /** In the window's pixels. The first call comes once the pointer has really moved. */
  move: (point: Point) => void;
  drop: (point: Point) => void;
  /** By Escape, or because the browser took the pointer. */
  cancel: () => void;
}

/** A click wobbles by about this many pixels. */
const SLACK = 4;

export const locatePointer = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

export function isOver(target: Element, { x, y }: Point): boolean {
  const { left, top, right, bottom } = target.getBoundingClientRect();
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** The click that follows a drag is not one. */
function swallowNextClick(): void {
  const swallow = (event: Event): void => event.stopPropagation();
  window.addEventListener('click', swallow, true);
  setTimeout(() => window.removeEventListener('click', swallow, true));
}

/** Follows the pointer that went down in `start`. It listens on the window, so what is dragged may be redrawn. */
export function followDrag(start: PointerEvent, drag: Drag): void {
  if (start.button !== 0) return;
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let hasMoved = false;
  const cancel = (): void => {
    listening.abort();
    if (hasMoved) drag.cancel();
  };
  const move = (event: PointerEvent): void => {
    if (event.pointerId !== start.pointerId) return;
    hasMoved ||= Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) >= SLACK;
    if (hasMoved) drag.move(locatePointer(event));
  };
  const release = (event: PointerEvent): void => {
    if (event.pointerId !== start.pointerId) return;
    listening.abort();
    if (!hasMoved) return;
    swallowNextClick();
    drag.drop(locatePointer(event));
  };
  const cancelOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    cancel();
  };
  window.addEventListener('pointermove', move, options);
  window.addEventListener('pointerup', release, options);
  window.addEventListener('pointercancel', cancel, options);
  window.addEventListener('keydown', cancelOnEscape, options);
}
