// A character module: one or two controllers behind a piece of glass.
import type { Bench, Emulate, Emulation } from '../../../simulator/emulation';
import { fillWithNoise } from '../../../simulator/noise';
import type { Appearance, ShownCell } from '../../appearance';
import { Hd44780, SPACE } from './chip';
import { stretchTiming } from './timing';

type Wire = (row: number, column: number) => [unit: number, line: number, position: number];

/** Where rows 3 and 4 continue lines 1 and 2, unless they have lines of their own. */
type LowerRows = number | 'own lines';

/** The glass is wired to the controller's lines once and for all, whatever mode the controller is in. */
function wireGlass(size: string, columns: number, lowerRows: LowerRows): Wire {
  const half = columns / 2;
  if (size.endsWith('-split')) return (_, column) => [0, Math.floor(column / half), column % half];
  if (lowerRows === 'own lines') return (row, column) => [0, row, column];
  if (size === '40x4') return (row, column) => [row >> 1, row & 1, column];
  return (row, column) => [0, row & 1, (row < 2 ? 0 : lowerRows) + column];
}

/** Without `lowerRows`, they start right after the glass. */
export function emulateCharacters({ device }: Bench, createChip: () => Hd44780, lowerRows?: LowerRows): Emulation {
  const [columns = 0, rows = 0] = device.size.split(/\D+/).map(Number);
  const wire = wireGlass(device.size, columns, lowerRows ?? columns);
  const first = createChip();
  const chips = device.size === '40x4' ? [first, createChip()] : [first];
  return {
    controllers: chips,
    parallel: chips,
    timing: first.timing,
    show() {
      let cursor: Appearance['cursor'] = null;
      const showCell = (row: number, column: number): ShownCell => {
        const [unit, line, position] = wire(row, column);
        const chip = chips[unit];
        const address = chip?.addressAt(line, position);
        if (!chip || address === undefined) return { code: SPACE };
        if (chip.showsCursor && chip.address === address) {
          cursor ??= { row, column, underline: chip.underline, blink: chip.blink };
        }
        return chip.showsCharacter?.(row, column) === false ? { code: SPACE } : chip.cellAt(address);
      };
      const cells = Array.from({ length: rows }, (_, row) =>
        Array.from({ length: columns }, (_, column) => showCell(row, column)),
      );
      return { cells, cursor, power: chips.every(({ power }) => power) };
    },
    powerUp: (random) => chips.forEach(({ cgram }) => fillWithNoise(cgram, 256, random)),
  };
}

export const emulate: Emulate = (bench) => {
  const { chip } = bench.device.driver;
  const timing = chip === 'ks0066u' ? stretchTiming(39, 43, 1530, 190) : stretchTiming(37, 37, 1520, 190);
  return emulateCharacters(
    bench,
    () => new Hd44780(bench.checker, { ...timing, cycleUs: chip === 'hd44780' ? 1 : 1.2 }),
  );
};
