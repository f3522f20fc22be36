// Winstar's WS0010 character OLED: the HD44780's pins, but another resynchronisation, four fonts and a slow Clear.
import { USUAL_PARALLEL_WIRING } from '../../links/parallel/link';
import { keyword, readSettings } from '../../settings/schema';
import type { Driver } from '../driver';
import { configureCharacters, createCharacterDriver, describeCharacters, SLOWEST_TIMES } from '../hd44780/driver';
import { type CharacterDevice, type Controller, displayControl, functionSet, HD44780 } from '../hd44780/instructions';
import { command, type Step } from '../steps';

const TIMES = { ...SLOWEST_TIMES, slow: 6200, powerUp: 500_000 };
const RESYNC_US = 100;
const POWER_SETTLES_US = 10_000;
const TEXT_MODE_AND_POWER = 0x17;

/** The module has all of its ROMs, and Function Set chooses one. */
const FONT_BITS = { ascii: 0, a00: 0, cyrillic: 2, 'st7066u-0b': 3 };
const SETTINGS = { rom: keyword(['a00', 'st7066u-0b', 'cyrillic', 'ascii']) };

const strobe = (byte: number): Step => ({ type: 'strobe', byte, busyUs: RESYNC_US });

const createController = (fontBits: number): Controller => ({
  ...HD44780,
  setUp({ geometry }, { bus }, occasion) {
    const setFunction = functionSet(bus !== 'four-bit', geometry.lines > 1, false) | fontBits;
    return [
      // After five nibbles of 0, whatever went before, the next pulse sets the bus width.
      ...[0, 0, 0, 0, 0, setFunction].map(strobe),
      command([setFunction, ...(occasion === 'start' ? [displayControl(false, false, false)] : [])], TIMES.command),
      command(TEXT_MODE_AND_POWER, TIMES.command),
      // The busy flag does not tell of this.
      { type: 'wait', us: POWER_SETTLES_US },
    ];
  },
  joinsLines: false,
});

export const ws0010: Driver<CharacterDevice> = {
  ...createCharacterDriver('ws0010', TIMES),
  folder: 'ws0010',
  settings: SETTINGS,
  notes: ['ws0010'],
  configure(device, own) {
    const { rom = 'ascii' } = readSettings(SETTINGS, { own });
    return configureCharacters(device, {}, { times: TIMES, controller: createController(FONT_BITS[rom]), rom });
  },
  describe: (device, link, isRepaired) => ({
    ...describeCharacters(device, link, isRepaired),
    glass: 'oled',
    // Its lines of memory may be longer than the HD44780's, and a shift would then go round elsewhere.
    shiftsItself: false,
    light: { levels: 'fixed', color: 'none' },
  }),
  suggestWiring: () => USUAL_PARALLEL_WIRING,
};
