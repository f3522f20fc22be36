import type { Emulate } from '../../../simulator/emulation';
import { emulateCharacters } from '../../hd44780/emulator';
import { LOWER_LINES_START, Vfd } from './chip';
import { VfdSerialDecoder } from './serial-decoder';

const TIMING = {
  powerUpUs: 8000,
  resetUs: 3000,
  commandUs: 40,
  dataUs: 40,
  clearUs: 150,
  homeUs: 500,
  cycleUs: 0.5,
  nibbleGapUs: 40,
};

export const emulate: Emulate = (bench) => {
  const { checker, wiring } = bench;
  const vfd = new Vfd(checker, TIMING);
  const characters = emulateCharacters(bench, () => vfd, LOWER_LINES_START);
  const line = { isUart: wiring.kind === 'uart', readBack: wiring.readBack };
  return {
    ...characters,
    decoder: wiring.bus === 'prefixed' ? new VfdSerialDecoder(checker, vfd, line) : undefined,
    show: () => ({
      ...characters.show(),
      brightness: vfd.luminance,
      color: null,
      dots: vfd.frame.dots.slice(),
      labels: vfd.frame.labels.map((label) => ({ ...label, codes: [...label.codes] })),
    }),
  };
};
