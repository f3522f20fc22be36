// Plays a trace into the simulator: a time only counts if the glass then shows what was sent.
import { deepStrictEqual, ok } from 'node:assert';
import { parseDevice } from '../../lib/drivers/device';
import { Circuit } from '../../lib/simulator/circuit';
import { ProtocolChecker } from '../../lib/simulator/protocol-checker';
import { parseWiring } from '../../lib/links/parse-wiring';
import { drawPicture } from './samples';
import { LINE, type WireEvent } from './stand-in/trace';
import type { Span } from './worker/jobs';
import { type Setup, SETUPS } from './worker/node-red';

export class Replay {
  private readonly checker = new ProtocolChecker();
  private readonly circuit: Circuit;
  private readonly pins: number[];
  private levels = 0;
  private next = 0;
  /** How many bytes the current I2C write has had. */
  private written = 0;

  constructor(
    setup: Setup,
    private readonly trace: WireEvent[],
  ) {
    const device = parseDevice(SETUPS[setup]);
    const wiring = parseWiring(SETUPS[setup].wiring, device);
    this.checker.tolerant = true;
    this.circuit = new Circuit(this.checker, device, wiring);
    this.pins = wiring.spec.gpio?.lines.map(({ pin }) => pin) ?? [];
  }

  /** The events of a span, after which the glass must show `wanted`. Spans come in order. */
  play({ fromUs, toUs }: Span, wanted: string[] | ((rows: string[]) => boolean)): WireEvent[] {
    const events = [];
    for (let event; (event = this.trace[this.next]) && event.atUs <= toUs; this.next++) {
      this.deliver(event);
      if (event.atUs >= fromUs) events.push(event);
    }
    const { cells, dots, power } = this.circuit.show();
    const text = cells.map((row) => String.fromCharCode(...row.map(({ code }) => code)).trimEnd());
    const rows = dots ? drawPicture((x, y) => dots[128 * y + x] === 1, dots.length / 128) : text;
    ok(power, 'the glass is off');
    if (Array.isArray(wanted)) deepStrictEqual(rows, wanted);
    else ok(wanted(rows), `the glass shows:\n${rows.join('\n')}`);
    return events;
  }

  private deliver({ atUs, line, value }: WireEvent): void {
    this.checker.nowUs = atUs;
    if (line >= 0) {
      const bit = 1 << this.pins.indexOf(line);
      this.levels = value ? this.levels | bit : this.levels & ~bit;
      this.circuit.setLevels(this.levels);
    } else if (line === LINE.i2cAddress) this.written = 0;
    else this.circuit.writeByte(value, this.written++);
  }
}
