// A controller's own I2C, on which a control byte says whether commands or data follow.
import { readSettings } from '../../settings/schema';
import type { Bus, Run } from '../bus';
import type { LinkType } from '../link';
import { RESET_PIN } from '../pins';
import { I2C_SETTINGS } from '../settings';
import type { TransferList } from '../transfer-list';

const DATA = 0x40;
/** Co: one byte follows, and then another control byte. Without it, the rest of the write is of one kind. */
const ONE_BYTE = 0x80;
/** Up to three commands are cheaper in pairs, ahead of their data, than in a write of their own. */
const LONGEST_PAIRED_HEAD = 6;
const BYTE_CLOCKS = 9;
/** A byte of the next write takes effect after its address, its control byte and itself. */
const BYTES_TO_NEXT_WRITE = 3;

class ControlByteBus implements Bus {
  private pending: number[] = [];
  /** The control byte whose run is open, and can be ended only by ending the write. */
  private openRun: number | undefined;

  constructor(
    private readonly byteUs: number,
    private readonly timeFactor: number,
  ) {}

  writeRun(list: TransferList, { rs, bytes, busyUs }: Run): void {
    const control = rs ? DATA : 0;
    const restUs = busyUs * this.timeFactor;
    const mayPair = restUs <= 2 * this.byteUs;
    // On a fast bus the control byte of a pair is what gives the controller its time.
    const needsPairs = mayPair && restUs > this.byteUs;
    if (this.openRun !== undefined && (this.openRun !== control || needsPairs)) this.flush(list);
    const fitsHead = this.openRun === undefined && this.pending.length + 2 * bytes.length <= LONGEST_PAIRED_HEAD;
    for (const byte of bytes) {
      if (needsPairs || (!rs && fitsHead && mayPair)) {
        this.pending.push(ONE_BYTE | control, byte);
        continue;
      }
      if (this.openRun === undefined) this.openNewRun(list, control);
      this.pending.push(byte);
      if (restUs <= this.byteUs) continue;
      this.flush(list);
      list.wait(restUs - BYTES_TO_NEXT_WRITE * this.byteUs);
    }
  }

  flush(list: TransferList): void {
    if (this.pending.length === 0) return;
    list.push({ type: 'i2c-write', bytes: Uint8Array.from(this.pending), prefix: this.openRun });
    this.pending = [];
    this.openRun = undefined;
  }

  /** A port that has to cut a write carries on with the run's control byte, so only a short head may stand before it. */
  private openNewRun(list: TransferList, control: number): void {
    if (this.pending.length > LONGEST_PAIRED_HEAD) this.flush(list);
    this.pending.push((this.openRun = control));
  }
}

/** `addressBytes`: how many commands it takes to set the address. */
export const createControlByteLink = (addressBytes: number): LinkType => ({
  kind: 'i2c',
  title: 'i2c',
  settings: I2C_SETTINGS,
  listPins: () => [RESET_PIN],
  connect(own, { profile, timeFactor }) {
    const { bus, address = profile.address } = readSettings(I2C_SETTINGS, { own });
    return {
      bus: 'control-bytes',
      // A new write: the chip's address, the commands in pairs, and the control byte of the data.
      addressCost: 2 + 2 * addressBytes,
      byteUs: 90,
      spec: { i2c: { bus, address } },
      readProblem: "this module cannot be read over its own I2C: read the screen's text or picture instead",
      createBus: ({ clockHz }) => new ControlByteBus((BYTE_CLOCKS * 1e6) / clockHz, timeFactor),
    };
  },
});
