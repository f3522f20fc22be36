// What each type of node would draw, so that the form of one node can show the others.
import type { Action, Input } from '../../../lib/actions/action';
import type { Context } from '../form/model';
import type { Placing } from './placing';

export interface Drawing {
  type: string;
  findPlacing(context: Context): Placing;
  /** Whether it takes the whole page, and so has no field that others must keep clear of. */
  isWholePage?(context: Context): boolean;
  /** The action, and a message that it might get. */
  sample?: { action: Action; makeInput(context: Context): Input };
}

const drawings = new Map<string, Drawing>();

export function registerDrawing(drawing: Drawing): Drawing {
  drawings.set(drawing.type, drawing);
  return drawing;
}

export const findDrawing = (type: string): Drawing | undefined => drawings.get(type);
export const isDrawingType = (type: string): boolean => drawings.has(type);
