export interface Figure {
  work: string;
  /** Another library's name; ours where there is none. */
  rival?: string;
  value: number;
  unit: string;
  /** The most that the value may be. */
  target?: number;
  note?: string;
}

export const isMissed = ({ value, target = Infinity }: Figure): boolean => !(value <= target);

export const rounded = (value: number): string => String(Number(value.toPrecision(3)));

export function formatFigure(figure: Figure): string {
  const { work, rival, value, unit, target, note } = figure;
  const verdict = target === undefined ? '' : `${isMissed(figure) ? 'MISSED' : 'ok'}, at most ${rounded(target)}`;
  const label = rival ? `    ${rival}` : work;
  return `${label.padEnd(52)}${rounded(value).padStart(7)} ${unit.padEnd(7)}${verdict.padEnd(20)}${note ?? ''}`.trimEnd();
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
