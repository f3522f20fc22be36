import type { Appearance, ShownCell } from '../drivers/appearance';
import type { Geometry } from '../drivers/geometry';
import { LINE_LAYOUTS, SPACE } from './chips/hd44780';
import type { Circuit } from './circuit';
import { Vfd } from './vfd/vfd';

function charactersOf({ module }: Circuit, geometry: Geometry): Pick<Appearance, 'cells' | 'cursor'> {
  // The glass is wired to the controller's lines once and for all, whatever mode the controller is in.
  const { stride } = LINE_LAYOUTS[geometry.lines];
  let cursor: Appearance['cursor'] = null;
  const cellAt = (row: number, column: number): ShownCell => {
    const place = geometry.placeOf(row, column);
    const controller = module.controllers[place.unit];
    const address = controller?.addressAt(Math.floor(place.address / stride), place.address % stride);
    if (!controller || address === undefined) return { code: SPACE };
    if (controller.showsCursor && controller.address === address) {
      cursor ??= { row, column, underline: controller.underline, blink: controller.blink };
    }
    const isWiped = controller instanceof Vfd && !controller.showsCharacter(row, column);
    return isWiped ? { code: SPACE } : controller.cellAt(address);
  };
  const cells: ShownCell[][] = [];
  for (let row = 0; row < geometry.rows; row++) {
    const line: ShownCell[] = [];
    for (let column = 0; column < geometry.columns; column++) line.push(cellAt(row, column));
    cells.push(line);
  }
  return { cells, cursor };
}

/** A copy of what the glass shows now. */
export function appearanceOf(circuit: Circuit, geometry: Geometry): Appearance {
  const { controllers } = circuit.module;
  const vfd = controllers.find((controller) => controller instanceof Vfd);
  const { brightness, color } = circuit.backlight();
  return {
    ...charactersOf(circuit, geometry),
    power: circuit.plugged && controllers.every(({ power }) => power),
    brightness: circuit.plugged ? (vfd?.luminance ?? brightness) : 0,
    color: vfd ? null : color,
    dots: vfd?.frame.dots.slice() ?? null,
    labels: vfd?.frame.labels.map((label) => ({ ...label, codes: [...label.codes] })) ?? [],
  };
}
