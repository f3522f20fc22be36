// What the editor's "Test pattern" and "Which ROM?" put on the glass.
import { ROM_PROBE_CODES } from '../text/rom-probe';
import type { Cell } from '../scene/cell';
import { Page } from '../scene/page';
import type { Screen } from '../scene/screen';

export const PROBE_MS = { pattern: 5000, rom: 60_000, nothing: 0 };
export type Probe = keyof typeof PROBE_MS;

/** `A2345678…A`: the row's letter at both ends, and between them the last digit of each column. */
const markers = (row: number, columns: number): Cell[] =>
  Array.from({ length: columns }, (_, n) => (n % (columns - 1) === 0 ? 'ABCD'.charAt(row) : String((n + 1) % 10)));

export function showProbe(screen: Screen, probe: Probe): undefined {
  const { geometry } = screen.device;
  const page = new Page(geometry);
  if (probe === 'rom') {
    const codes = ROM_PROBE_CODES.map((code) => ({ code }));
    page.write(0, 0, codes);
  } else page.cells.forEach((_, row) => page.write(row, 0, markers(row, geometry.columns)));
  screen.showProbe(probe === 'nothing' ? undefined : page, PROBE_MS[probe]);
}
