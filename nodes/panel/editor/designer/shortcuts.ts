// The designer's keys. Node-RED has other uses for them: Ctrl+D deploys, and Escape throws the edits away.
import type { Draft } from '../drafts';
import type { Point } from './drag';
import { moveBox, readType, resizeBox } from './places';
import type { Workbench } from './workbench';

interface Focus {
  artboard(): void;
  inspector(): void;
  tabs(): void;
}

type Command = () => void;

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** It outlasts the tray, so that an element can go from one panel to another. */
let clipboard: Draft | undefined;

function spellKey({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  return ctrlKey || metaKey ? `Ctrl+${shiftKey ? 'Shift+' : ''}${key.toUpperCase()}` : key;
}

function findElementCommand(event: KeyboardEvent, bench: Workbench, focus: Focus): Command | undefined {
  const { layout, panel } = bench;
  const { selected } = layout;
  if (!selected) return undefined;
  const by = ARROWS[event.key];
  if (by && event.shiftKey) return () => bench.place((box) => resizeBox(box, { x: 1, y: 1 }, by, panel), 'resize');
  if (by) return () => bench.place((box) => moveBox(box, by, panel), 'move');
  const remove = (): void => layout.removeElement();
  const commands: Partial<Record<string, Command>> = {
    Enter: () => focus.inspector(),
    Escape: () => layout.select(undefined),
    Delete: remove,
    Backspace: remove,
    'Ctrl+D': () => bench.addCopy(selected),
    'Ctrl+C': () => (clipboard = selected),
    'Ctrl+X': () => {
      clipboard = selected;
      remove();
    },
  };
  return commands[spellKey(event)];
}

function findCommand(event: KeyboardEvent, bench: Workbench, focus: Focus): Command | undefined {
  const { layout } = bench;
  const target = $(event.target as HTMLElement);
  const isIn = (selector: string): boolean => target.closest(selector).length > 0;
  const hasOwnUndo = isIn('.lcd-json textarea, .lcd-heard input');
  const own = isIn('.lcd-artboard') ? findElementCommand(event, bench, focus) : undefined;
  if (own) return own;
  switch (spellKey(event)) {
    case 'Ctrl+Z':
      return hasOwnUndo ? undefined : () => layout.undo();
    case 'Ctrl+Y':
    case 'Ctrl+Shift+Z':
      return hasOwnUndo ? undefined : () => layout.redo();
    case 'Ctrl+V':
      return isIn('input, textarea') ? undefined : () => clipboard && bench.addCopy(clipboard);
    case 'Ctrl+D':
      return () => layout.selected && bench.addCopy(layout.selected);
    case 'Escape':
      if (isIn('.lcd-inspector')) return () => (layout.selected ? focus.artboard() : focus.tabs());
      return layout.canUndo ? () => undefined : undefined;
    default:
      return undefined;
  }
}

function startsTyping({ key, ctrlKey, metaKey, target }: KeyboardEvent, { layout }: Workbench): boolean {
  const type = layout.selected && readType(layout.selected);
  const isLetter = /^\S$/u.test(key) && !ctrlKey && !metaKey;
  return isLetter && (type === 'text' || type === 'value') && $(target as HTMLElement).is('.lcd-frame');
}

export function handleShortcuts(root: HTMLElement, bench: Workbench, focus: Focus): void {
  root.addEventListener('keydown', (event) => {
    // As in a spreadsheet: the letter then lands in the text box.
    if (startsTyping(event, bench)) focus.inspector();
    const command = findCommand(event, bench, focus);
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    command();
    // What had the focus may be gone, or be another element's frame now.
    const { activeElement } = document;
    if (!root.contains(activeElement) || activeElement?.closest('.lcd-artboard')) focus.artboard();
  });
}
