// What a module can do on a link, for the layers that must not know which it is.
import type { LabelRequest, Panel } from '../panel/panel';
import { hex } from '../links/parse';
import { vfdCharset } from '../text/roms';
import type { ShownLabel } from './appearance';
import { type Device, glyphRowsOf, VFD_HEIGHT, VFD_WIDTH } from './device';
import { shiftedAddress } from './geometry';
import type { Link } from './link';
import { isReserved } from './vfd';

/** The F2h letter of each font (Katakana; International is the small one), and its height. */
const MODULE_FONTS: Partial<Record<string, [letter: string, height: number]>> = {
  'module-mini': ['A', 5],
  'module-5x7': ['B', 7],
  'module-7x7': ['D', 7],
  'module-7x15': ['E', 15],
  'module-10x14': ['C', 14],
  'module-20x28': ['F', 28],
};

function encodeLabel(request: LabelRequest, isSerial: boolean): ShownLabel | undefined {
  const [letter, height = 0] = MODULE_FONTS[request.font] ?? [];
  if (letter === undefined) return undefined;
  for (const charset of request.charset === 'auto' ? (['international', 'katakana'] as const) : [request.charset]) {
    const table = vfdCharset(letter === 'A' ? 'mini' : charset);
    // The graphic mode has no custom characters.
    const codes = request.text.map((char) =>
      typeof char === 'string' ? table.codeOf(char) : char < 16 ? undefined : char,
    );
    if (!codes.every((code) => code !== undefined)) continue;
    const { x, gap } = request;
    const y = request.y + height;
    if (isSerial && [x, y, ...codes].some(isReserved)) return undefined;
    const font = charset === 'katakana' ? letter : letter.toLowerCase();
    return { x, y, pitch: request.proportional ? 'P' : 'M', gap, codes, font };
  }
  return undefined;
}

/**
 * Without `link`, as in a form, the wiring is taken to limit nothing. A repair can only put the controller's own shift
 * right by going Home first, and the text would jump: so it is used only where `isRepaired` is false.
 */
export function describePanel(device: Device, link?: Link, isRepaired = true): Panel {
  const { geometry, isVfd, chip } = device;
  const { columns, rows, rowLength, lineLength } = geometry;
  const isSerial = link?.bus === 'prefixed';
  const locate = (row: number, column: number, shift: number): number => {
    const { unit, address } = geometry.placeOf(row, column);
    return unit * 128 + shiftedAddress(geometry, address, shift);
  };
  return {
    glass: isVfd ? 'vfd' : 'lcd',
    grid: { columns, rows, rowLength, lineLength, locate },
    cell: isVfd ? { width: 8, height: Math.floor(VFD_HEIGHT / rows) } : { width: 5, height: glyphRowsOf(device) },
    dots: isVfd
      ? {
          width: VFD_WIDTH,
          height: VFD_HEIGHT,
          cellFont: '5x7',
          lightDots: true,
          isDetailed: false,
          pixelShift: false,
          hasCharacterMode: true,
          encodeLabel: (request) => encodeLabel(request, isSerial),
        }
      : undefined,
    rom: device.rom,
    glyphs: {
      slots: device.tallFont ? 4 : 8,
      rows: glyphRowsOf(device),
      isAutomatic: link?.bus !== 'three-wire' || device.threeWireGlyphs,
    },
    cursor: isVfd ? 'block' : chip === 'sa8016' ? 'underline' : 'full',
    shiftsItself: !isRepaired,
    light: {
      levels: isVfd ? 'quarters' : (link?.light ?? 'dimmed'),
      color: link?.hasColor && !isVfd ? 'switched' : 'none',
    },
    supply: chip === 'sa8016' ? 3.3 : 5,
    lastRawCode: chip === 'sa8016' ? 511 : 255,
    // 0Fh is a custom glyph, which is drawn as dots.
    refuseRawCode: (code) =>
      isSerial && code > 15 && isReserved(code)
        ? `the raw code ${hex(code)} is a command on the VFD's serial line: print text, or use gpio`
        : undefined,
  };
}
