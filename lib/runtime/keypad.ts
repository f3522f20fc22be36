// One set of keys at one display: where the presses come from, and where they go.
import { setImmediate } from 'node:timers/promises';
import type { KeyResult } from '../actions/key';
import type { Key, KeyPress } from '../keys/key';
import { PinKeys } from '../keys/pin-keys';
import { PlateKeys } from '../keys/plate-keys';
import { KEYPAD, type KeyPins, parseKeyPins } from '../keys/settings';
import type { Inputs, InputSpec } from '../ports/inputs';
import { LinuxInputs } from '../ports/linux-inputs';
import { InputError } from '../settings/errors';
import { readSettings } from '../settings/schema';
import type { Source } from '../settings/source';
import { Claims, listPinResources } from './claims';
import type { Display } from './display';
import { GuardedEmitter } from './guarded-emitter';

const CLAIM_RETRY_MS = 1000;

export interface KeyEvent extends KeyPress {
  /** The id, or else the text, of the alert that it ended. */
  acknowledged?: string;
}

interface KeypadOptions {
  /** For error messages. */
  name: string;
  createInputs?: (spec: InputSpec) => Inputs;
}

interface Events {
  /** Any press of its own, even one that only wakes the display. */
  pressed: [key: Key];
  /** What is to be sent on. */
  key: [event: KeyEvent];
  /** Once for each outage, however its cause changes. */
  outage: [cause: string];
  recovered: [];
  /** `problem` or `lacksPulls` has changed. */
  health: [];
  warning: [text: string];
}

/** Tells a keypad's presses from the sidebar's, which reach the display alone. */
let isKeypadPressing = false;
const relayed = new WeakSet<KeyResult>();

export class Keypad extends GuardedEmitter<Events> {
  /** Why the keys cannot be read at the moment. */
  problem: Error | undefined;
  lacksPulls = false;
  private readonly navigates: boolean;
  private readonly claims: Claims;
  private readonly pins: PinKeys | undefined;
  private readonly plate: PlateKeys | undefined;
  private plateTimer: NodeJS.Timeout | undefined;
  private isClosed = false;

  /** Throws on wrong settings. Nothing is opened until `start`, and on a simulated display not even then. */
  constructor(
    private readonly display: Display,
    own: Source,
    { name, createInputs = (spec) => new LinuxInputs(spec) }: KeypadOptions,
  ) {
    super();
    const { navigate, plate } = readSettings(KEYPAD, { own });
    const { isSimulated, description } = display.connection;
    const pins = parseKeyPins(own);
    this.navigates = navigate;
    this.pins = pins && !isSimulated ? this.createPinKeys(pins, createInputs(pins.spec)) : undefined;
    // A display without a description has no hardware: it is simulated, or reports its own wrong wiring.
    this.plate = plate && description ? this.createPlateKeys() : undefined;
    const resources = [
      ...(pins && this.pins ? listPinResources(pins.spec) : []),
      ...(this.plate ? [`The plate's keypad on ${description}`] : []),
    ];
    this.claims = new Claims(name, resources, 'keys');
  }

  /** Resolves after the first attempt to have the keys. If that failed, `problem` tells why, and it keeps trying. */
  async start(): Promise<void> {
    if (this.navigates) this.display.on('key', this.relay);
    // The displays of the same deploy come first: of two that want a pin, it is the keys that go without.
    await setImmediate();
    if (this.isClosed) return;
    this.startPlate();
    await this.pins?.start();
  }

  /** Works the display, and gives what is to be sent on: nothing for a key that only woke it. */
  press(press: KeyPress): KeyEvent | undefined {
    this.announce('pressed', press.key);
    const wasPressing = isKeypadPressing;
    isKeypadPressing = true;
    try {
      if (this.navigates) return describePress(press, this.display.press(press.key));
      this.display.reportKey(press.key);
      return press;
    } finally {
      isKeypadPressing = wasPressing;
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.display.off('key', this.relay);
    clearTimeout(this.plateTimer);
    this.plate?.close();
    await this.pins?.close();
    this.claims.release();
  }

  /** A flow must hear of an alert that the sidebar has acknowledged too, and once, however many keypads there are. */
  private readonly relay = (key: Key, result: KeyResult): void => {
    if (isKeypadPressing || relayed.has(result)) return;
    relayed.add(result);
    const event = describePress({ key }, result);
    if (event) this.announce('key', event);
  };

  private readonly onPress = (press: KeyPress): void => {
    try {
      const event = this.press(press);
      if (event) this.announce('key', event);
    } catch (error) {
      this.reportBug(error);
    }
  };

  private createPinKeys({ spec, contacts }: KeyPins, inputs: Inputs): PinKeys {
    return new PinKeys({
      inputs,
      contacts,
      pull: spec.pull,
      claim: () => this.claims.take(),
      onPress: this.onPress,
      onFailure: (error) => this.noteFailure(error),
      onConnected: ({ canPull }) => {
        const lackedPulls = this.lacksPulls;
        this.lacksPulls = !canPull && spec.pull !== 'none';
        if (this.lacksPulls && !lackedPulls) this.announce('warning', describeMissingPulls(spec));
        this.noteSuccess();
      },
    });
  }

  private createPlateKeys(): PlateKeys {
    const { display } = this;
    const buttons = display.connection.wiring.backpack?.buttons;
    if (!buttons)
      throw new InputError("plate is on, but the display's wiring does not have the backpack rgb-plate", {
        key: 'noPlate',
      });
    const read = async (setUp: boolean): Promise<number> =>
      (await display.exchange([{ type: 'buttons', setUp }]))[0] ?? 0;
    return new PlateKeys({ buttons, read, onPress: this.onPress });
  }

  private startPlate(): void {
    if (!this.plate) return;
    try {
      this.claims.take();
    } catch (error) {
      this.plateTimer = setTimeout(() => this.startPlate(), CLAIM_RETRY_MS);
      this.noteFailure(error);
      return;
    }
    this.plate.start();
    if (!this.pins) this.noteSuccess();
  }

  private noteFailure(error: unknown): void {
    if (!this.claims.isHeld && this.display.mayBeFreed()) return;
    const before = this.problem;
    this.problem = error instanceof Error ? error : new Error(String(error));
    if (!before) this.announce('outage', this.problem.message);
    if (this.problem.message !== before?.message) this.announce('health');
  }

  private noteSuccess(): void {
    const before = this.problem;
    this.problem = undefined;
    if (before) this.announce('recovered');
    this.announce('health');
  }
}

function describePress(press: KeyPress, { woke, acknowledged }: KeyResult): KeyEvent | undefined {
  if (woke) return undefined;
  return acknowledged === undefined ? press : { ...press, acknowledged };
}

function describeMissingPulls({ lines, pull }: InputSpec): string {
  const line = `gpio=${lines.map(({ pin }) => pin).join(',')}=ip,${pull === 'up' ? 'pu' : 'pd'}`;
  return `The keys are read through sysfs (onoff), which cannot set a pull-${pull}. Fit resistors, or add "${line}" to config.txt and reboot`;
}
