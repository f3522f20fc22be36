// Plays a trace into the simulator: a time only counts if the glass then shows what was sent.
import { deepStrictEqual } from 'node:assert';
import { parseDevice } from '../../lib/drivers/device';
import { Circuit } from '../../lib/simulator/circuit';
import { ProtocolChecker } from '../../lib/simulator/protocol-checker';
import { parseWiring } from '../../lib/links/parse-wiring';
import { pictureOf } from './samples';
import { LINE, type WireEvent } from './stand-in/trace';
import type { Span } from './worker/jobs';
import { type Setup, SETUPS } from './worker/node-red';

export class Replay {
  private readonly checker = new ProtocolChecker();
  private readonly circuit: Circuit;
  private readonly pins: number[];
  private levels = 0;
  private next = 0;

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
  play({ fromUs, toUs }: Span, wanted: string[]): WireEvent[] {
    const events = [];
    for (let event; (event = this.trace[this.next]) && event.atUs <= toUs; this.next++) {
      this.deliver(event);
      if (event.atUs >= fromUs) events.push(event);
    }
    const { cells, dots } = this.circuit.show();
    const text = cells.map((row) => String.fromCharCode(...row.map(({ code }) => code)).trimEnd());
    deepStrictEqual(dots ? pictureOf((x, y) => dots[128 * y + x] === 1) : text, wanted);
    return events;
  }

  private deliver({ atUs, line, value }: WireEvent): void {
    this.checker.nowUs = atUs;
    if (line >= 0) {
      const bit = 1 << this.pins.indexOf(line);
      this.levels = value ? this.levels | bit : this.levels & ~bit;
      this.circuit.setLevels(this.levels);
    } else if (line !== LINE.i2cAddress) this.circuit.writeByte(value, 0);
  }
}
