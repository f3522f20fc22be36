// Four or eight data lines and an enable pulse, straight from the header.
import { InputError, isBlank } from '../../settings/errors';
import { choice, having, parsed, readSettings } from '../../settings/schema';
import { readBoolean, readWord } from '../../settings/values';
import type { LinkType } from '../link';
import { toDataPins } from '../parse';
import { BACKLIGHT_PIN, type PinRole, RESET_PIN } from '../pins';
import { NEEDS_READ_BACK } from '../settings';
import { ParallelBus, type ParallelDevice } from './bus';
import { GpioPins } from './pins';

export const PARALLEL_SETTINGS = {
  /** D4 to D7, or D0 to D7. */
  data: having(parsed<readonly number[], string | readonly number[]>(toDataPins), { fallback: [23, 17, 18, 22] }),
  handshake: choice(['m68', 'i80']),
};

/** The wiring of most tutorials. */
export const USUAL_PARALLEL_WIRING = { kind: 'gpio', rs: 25, e: 24, rw: 27 };
export const USUAL_EIGHT_PINS = [5, 6, 13, 19, ...PARALLEL_SETTINGS.data.fallback];

const DATA_PINS: PinRole = {
  setting: 'data',
  signal: 'data',
  parse: (own) =>
    readSettings(PARALLEL_SETTINGS, { own }).data.map((pin, n, all) => ({
      pin,
      signal: `D${8 - all.length + n}`,
      start: 'low',
    })),
};

const M68_STROBES: PinRole[] = [
  { setting: 'rw', signal: 'R/W', tiedTo: 'ground' },
  { setting: 'e', signal: 'E', isRequired: true },
];

const listI80Strobes = (readsBack: boolean): PinRole[] => [
  { setting: 'rw', signal: '/WR', start: 'high', isRequired: true },
  { setting: 'e', signal: '/RD', start: 'high', isRequired: readsBack, tiedTo: 'supply', note: 'readStrobe' },
];

export const SECOND_ENABLE_MISSING =
  'a 40x4 has two enable lines: set e2 on gpio, or use a pcf8574 backpack or a custom map with e2';

export const createParallelLink = ({ hasI80 = false } = {}): LinkType<ParallelDevice> => ({
  kind: 'gpio',
  title: 'gpio',
  settings: hasI80 ? PARALLEL_SETTINGS : { data: PARALLEL_SETTINGS.data },
  listPins: ({ handshake, readBack }) => [
    { setting: 'rs', signal: 'RS', isRequired: true },
    DATA_PINS,
    ...(readWord(handshake) === 'i80' ? listI80Strobes(readBoolean(readBack) === true) : M68_STROBES),
    { setting: 'e2', signal: 'E2' },
    BACKLIGHT_PIN,
    RESET_PIN,
  ],
  connect(own, device) {
    const { data, handshake } = readSettings(PARALLEL_SETTINGS, { own });
    if (handshake === 'i80' && !hasI80) {
      throw new InputError(`handshake is i80, which the ${device.driver.chip} does not have: use m68`, {
        key: 'lacksI80',
        values: { chip: device.driver.chip },
      });
    }
    if (handshake === 'i80' && isBlank(own.rw))
      throw new InputError('handshake i80 needs the rw pin, which is /WR', { key: 'i80NeedsRw' });
    if (device.geometry.units > 1 && isBlank(own.e2))
      throw new InputError(SECOND_ENABLE_MISSING, { key: 'secondEnable' });
    const lacksRw = isBlank(own.rw) ? 'reading the module needs the rw pin in its wiring' : undefined;
    const readProblem = readBoolean(own.readBack) ? lacksRw : NEEDS_READ_BACK;
    return {
      bus: data.length === 8 ? 'eight-bit' : 'four-bit',
      addressCost: 1,
      byteUs: 0,
      spec: {},
      readProblem,
      createBus: ({ header, place }) =>
        new ParallelBus(new GpioPins(header, device.timeFactor), device, readProblem ? undefined : place),
    };
  },
});
