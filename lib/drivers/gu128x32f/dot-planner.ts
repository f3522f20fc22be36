// The cheapest area commands and image bands that put right a set of dots on the VFD.
import { type Area, listEdges } from '../../panel/bitmap';
import { type AreaAction, COMMAND_PREFIX, isReserved, VFD_HEIGHT } from './instructions';
import { type Columns, fill, rowMask } from './columns';

interface Drawing {
  area: Area;
  action: AreaAction | 'image';
}

interface DotProblem {
  wanted: Columns;
  /** Dots that are known to be the opposite of what is wanted. */
  opposite: Columns;
  /** Dots that had better not be touched: labels, which would have to be drawn again. */
  avoid: Columns;
  /** The line cannot carry 0Fh, FEh or FFh, so no edge may lie on 15 and no image byte be one of them. */
  isSerial: boolean;
}

interface Plan {
  /** In image bytes. */
  cost: number;
  drawings: Drawing[];
}

const NOTHING: Plan = { cost: 0, drawings: [] };
const IMPOSSIBLE: Plan = { cost: Infinity, drawings: [] };
const BAND_HEIGHT = 8;
const AVOIDED_COLUMN_COST = 1000;
const DEEPEST_SPLIT = 4;

const join = (...plans: Plan[]): Plan => ({
  cost: plans.reduce((total, { cost }) => total + cost, 0),
  drawings: plans.flatMap(({ drawings }) => drawings),
});
const cheaper = (a: Plan, b: Plan): Plan => (b.cost < a.cost ? b : a);

/** Bit 7 is the top dot of an image byte, but bit 0 the top dot of a column. */
const REVERSED = Uint8Array.from({ length: 256 }, (_, byte) =>
  parseInt(Array.from(byte.toString(2).padStart(8, '0')).reverse().join(''), 2),
);

/** The nearest area around this one whose corners a serial line can carry. */
export function sendable({ x1, y1, x2, y2 }: Area, outwards = 1): Area {
  const move = (value: number, by: number): number => (value === COMMAND_PREFIX ? value + by : value);
  return { x1: move(x1, -outwards), y1: move(y1, -outwards), x2: move(x2, outwards), y2: move(y2, outwards) };
}

function findBounds(dots: Columns): Area | undefined {
  const x1 = dots.findIndex(Boolean);
  if (x1 < 0) return undefined;
  const rows = dots.reduce((all, column) => all | column, 0);
  return { x1, x2: dots.findLastIndex(Boolean), y1: 31 - Math.clz32(rows & -rows), y2: 31 - Math.clz32(rows) };
}

function without(dots: Columns, areas: Area[]): Columns {
  const rest = dots.slice();
  for (const area of areas) fill(rest, area, false);
  return rest;
}

function everyColumn({ x1, y1, x2, y2 }: Area, readColumn: (x: number) => number): boolean {
  const mask = rowMask(y1, y2);
  for (let x = x1; x <= x2; x++) if ((readColumn(x) & mask) !== mask) return false;
  return true;
}

class Search {
  /** A command with its arguments: seven bytes on a serial line; on a parallel bus, the time of four image bytes. */
  private readonly commandCost: number;

  constructor(private readonly problem: DotProblem) {
    this.commandCost = problem.isSerial ? 7 : 4;
  }

  solve(todo: Columns, depth: number): Plan {
    const bounds = findBounds(todo);
    if (!bounds) return NOTHING;
    let best = this.byArea(todo, bounds, depth);
    if (best.cost <= this.commandCost) return best;
    best = cheaper(cheaper(best, this.byBands(todo, bounds)), this.byOneImage(bounds));
    if (depth >= DEEPEST_SPLIT || best.cost <= 2 * this.commandCost) return best;
    const parts = this.split(todo, bounds);
    if (parts.length < 2) return cheaper(best, this.byEdge(todo, bounds, depth));
    if (parts.length * this.commandCost >= best.cost) return best;
    return cheaper(best, join(...parts.map((part) => this.solve(part, depth + 1))));
  }

  /** Whether all of these dots should be lit, or all dark, with no label among them. */
  private isEven(areas: Area[], lit: boolean): boolean {
    const { wanted, avoid } = this.problem;
    return areas.every((area) =>
      everyColumn(area, (x) => (lit ? (wanted[x] ?? 0) : ~(wanted[x] ?? 0)) & ~(avoid[x] ?? 0)),
    );
  }

  private actionFor(area: Area, todo: Columns): AreaAction | undefined {
    if (this.isEven([area], true)) return 'fill';
    if (this.isEven([area], false)) return 'clear';
    if (everyColumn(area, (x) => (this.problem.opposite[x] ?? 0) & (todo[x] ?? 0))) return 'invert';
    if (this.isEven(listEdges(area), true)) return 'outline';
    return this.isEven(listEdges(area), false) ? 'clear-outline' : undefined;
  }

  /** One command for the area, grown or shrunk off 15 where it has to be; then whatever that leaves. */
  private byArea(todo: Columns, wanted: Area, depth: number): Plan {
    for (const area of this.problem.isSerial ? [sendable(wanted), sendable(wanted, -1)] : [wanted]) {
      const action = area.x1 <= area.x2 && area.y1 <= area.y2 && this.actionFor(area, todo);
      if (!action) continue;
      const rest = without(todo, action.endsWith('outline') ? listEdges(area) : [area]);
      const isDone = !rest.some(Boolean);
      if (!isDone && (depth >= DEEPEST_SPLIT || rest.every((column, x) => column === todo[x]))) continue;
      return join({ cost: this.commandCost, drawings: [{ area, action }] }, this.solve(rest, depth + 1));
    }
    return IMPOSSIBLE;
  }

  /** A long straight side first, which takes shadows and lines off what they touch. */
  private byEdge(todo: Columns, bounds: Area, depth: number): Plan {
    const isLong = ({ x1, y1, x2, y2 }: Area): boolean => x2 - x1 + y2 - y1 > 2 * this.commandCost;
    const edge = listEdges(bounds).find((side) => isLong(side) && everyColumn(side, (x) => todo[x] ?? 0));
    return edge ? this.byArea(todo, edge, depth) : IMPOSSIBLE;
  }

  /** At empty rows, or else at empty columns that are worth a command of their own. */
  private split(todo: Columns, { x1, y1, x2, y2 }: Area): Columns[] {
    const runs = (from: number, to: number, isUsed: (at: number) => boolean, gap: number): [number, number][] => {
      const found: [number, number][] = [];
      for (let at = from; at <= to; at++) {
        const last = found.at(-1);
        if (isUsed(at) && last && at - last[1] <= gap) last[1] = at;
        else if (isUsed(at)) found.push([at, at]);
      }
      return found;
    };
    const rows = todo.reduce((all, column) => all | column, 0);
    const bands = runs(y1, y2, (y) => ((rows >> y) & 1) === 1, 1);
    if (bands.length > 1) return bands.map(([from, to]) => todo.map((column) => column & rowMask(from, to)));
    const strips = runs(x1, x2, (x) => todo[x] !== 0, y2 - y1 < BAND_HEIGHT ? this.commandCost : 1);
    return strips.map(([from, to]) => todo.map((column, x) => (x >= from && x <= to ? column : 0)));
  }

  /** What one column of one band costs: infinite where the line cannot carry its byte. */
  private columnCost(x: number, y1: number, y2: number): number {
    const { wanted, avoid, isSerial } = this.problem;
    const mask = rowMask(y1, y2);
    if (isSerial && isReserved(REVERSED[((wanted[x] ?? 0) & mask) >>> y1] ?? 0)) return Infinity;
    return (avoid[x] ?? 0) & mask ? AVOIDED_COLUMN_COST : 1;
  }

  private byOneImage(bounds: Area): Plan {
    const area = this.problem.isSerial ? sendable(bounds) : bounds;
    let cost = this.commandCost;
    for (let y = area.y1; y <= area.y2; y += BAND_HEIGHT) {
      for (let x = area.x1; x <= area.x2; x++) cost += this.columnCost(x, y, Math.min(area.y2, y + BAND_HEIGHT - 1));
    }
    return { cost, drawings: [{ area, action: 'image' }] };
  }

  /** Rows `y1` to `y2` as one image, or several where unchanged columns cost more than a new command. */
  private band(todo: Columns, bounds: Area, y1: number, y2: number, mask: number): Plan {
    const plan: Plan = { cost: 0, drawings: [] };
    const onFifteen = this.problem.isSerial && ((todo[COMMAND_PREFIX] ?? 0) & mask) !== 0;
    let area: Area | undefined;
    let gapCost = 0;
    for (let x = Math.max(0, bounds.x1 - 1); x <= bounds.x2 + 1 && plan.cost < Infinity; x++) {
      const cost = this.columnCost(x, y1, y2);
      const isNeeded = ((todo[x] ?? 0) & mask) !== 0 || (onFifteen && Math.abs(x - COMMAND_PREFIX) === 1);
      if (!isNeeded) {
        gapCost += cost;
        continue;
      }
      if (area && gapCost < this.commandCost) plan.cost += gapCost + cost;
      else {
        area = { x1: x, y1, x2: x, y2 };
        plan.drawings.push({ area, action: 'image' });
        plan.cost += this.commandCost + cost;
      }
      area.x2 = x;
      gapCost = 0;
    }
    return plan;
  }

  /** The best cut into bands. Six rows or fewer always work: their two lowest bits are 0. */
  private byBands(todo: Columns, bounds: Area): Plan {
    const rows = todo.reduce((all, column) => all | column, 0);
    const isBarred = (y: number): boolean => this.problem.isSerial && y === COMMAND_PREFIX;
    const from: Plan[] = [];
    for (let y = bounds.y2; y >= bounds.y1; y--) {
      let best = (rows >> y) & 1 ? IMPOSSIBLE : (from[y + 1] ?? NOTHING);
      const top = isBarred(y) ? y - 1 : y;
      const lowest = Math.min(top + BAND_HEIGHT - 1, bounds.y2 + 1, VFD_HEIGHT - 1);
      for (let end = y; (rows >> y) & 1 && end <= lowest; end++) {
        if (isBarred(end)) continue;
        const [band, rest] = [this.band(todo, bounds, top, end, rowMask(y, end)), from[end + 1] ?? NOTHING];
        if (band.cost + rest.cost < best.cost) best = join(band, rest);
      }
      from[y] = best;
    }
    return from[bounds.y1] ?? NOTHING;
  }
}

/** Inversions come first: every other drawing sets its dots outright, and may overlap them. */
export function planDots(todo: Columns, problem: DotProblem): Drawing[] {
  const { drawings } = new Search(problem).solve(todo, 0);
  return drawings.sort((a, b) => Number(b.action === 'invert') - Number(a.action === 'invert'));
}
