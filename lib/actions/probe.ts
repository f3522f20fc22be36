// What the editor's "Test pattern" and "Which ROM?" put on the glass.
import { drawTestPattern } from '../render/test-pattern';
import { pasteDots } from '../scene/canvas';
import type { Cell } from '../scene/cell';
import { createPage, openCanvas, writeCells } from '../scene/page';
import { ROM_PROBE_CODES } from '../text/roms';
import type { ActionContext, Effect } from './action';

export const PROBE_MS = { pattern: 5000, rom: 60_000, nothing: 0 };
export type Probe = keyof typeof PROBE_MS;

/** `A2345678…A`: the row's letter at both ends, and between them the last digit of each column. */
const listMarkers = (row: number, columns: number): Cell[] =>
  Array.from({ length: columns }, (_, n) =>
    n % (columns - 1) === 0 ? String.fromCharCode(65 + row) : String((n + 1) % 10),
  );

export function showProbe({ scene, panel, mark }: ActionContext, probe: Probe): Effect {
  const page = createPage(panel.grid);
  const pen = { panel, page, mark, now: scene.now };
  if (probe === 'rom')
    writeCells(
      pen,
      0,
      0,
      ROM_PROBE_CODES.map((code) => ({ code })),
    );
  else if (panel.dots?.isDetailed) pasteDots(openCanvas(pen), mark, 0, 0, drawTestPattern(panel.dots));
  else page.cells.forEach((_, row) => writeCells(pen, row, 0, listMarkers(row, panel.grid.columns)));
  scene.cover = probe === 'nothing' ? undefined : { page, endsAt: scene.now + PROBE_MS[probe] };
  return {};
}
