// The measurements of lcd-panel: 200 elements on 20 pages that rotate.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { nowUs } from '../../../lib/ports/child/clock';
import { median } from '../figure';
import { I2C_ADDRESS } from '../stand-in/board';
import type { Folders } from './jobs';
import { type Flow, startFlow } from './node-red';

const [PAGES, PER_PAGE, PER_SECOND, FED_MS] = [20, 10, 1000, 10_000];
const [BATCH, BATCHES] = [200, 101];

/** Ten elements that fill the glass. */
const GLASSES = {
  '20x4': {
    profile: 'st7066u',
    elements: [
      ...[1, 2, 3].flatMap((row) => [1, 12].map((column) => ({ type: 'value', row, column, width: 9, label: 'Röm' }))),
      ...['bar', 'bar', 'sparkline', 'value'].map((type, n) => ({ type, row: 4, column: 1 + 5 * n, width: 5 })),
    ],
  },
  '128x64': {
    profile: 'ssd1306',
    elements: [
      ...[1, 2].flatMap((row) => [1, 12].map((column) => ({ type: 'value', row, column, width: 10, label: 'Röm' }))),
      ...[0, 64].map((x) => ({ type: 'value', x, y: 17, width: 62, font: '6x13', label: 'In', unit: '°C' })),
      { type: 'gauge', x: 0, y: 32, width: 44, height: 32 },
      { type: 'big-number', x: 46, y: 32, width: 40, height: 22 },
      { type: 'sparkline', x: 88, y: 32, width: 40, height: 22 },
      { type: 'bar', x: 46, y: 56, frame: true },
    ],
  },
};

async function startPanel({ root, withPackage }: Folders, size: keyof typeof GLASSES): Promise<Flow> {
  const { profile, elements } = GLASSES[size];
  const pages = Array.from({ length: PAGES }, (_, page) => ({
    name: `page ${page}`,
    seconds: 1,
    elements: elements.map((element, n) => ({ ...element, topic: `t/${page * PER_PAGE + n}`, property: 'value' })),
  }));
  const flow = await startFlow(root, withPackage, [
    { id: 'wiring', type: 'lcd-wiring', kind: 'i2c', address: I2C_ADDRESS },
    { id: 'display', type: 'lcd-display', wiring: 'wiring', profile, size },
    { id: 'panel', type: 'lcd-panel', z: 'tab', x: 0, y: 0, display: 'display', rotate: true, pages },
    { id: 'idle', type: 'change', z: 'tab', x: 0, y: 0, rules: [] },
  ]);
  await flow.send('panel', { value: 0 }, 't/0');
  return flow;
}

/** As a Zigbee sensor reports. */
const REPORT = {
  battery: 97,
  humidity: 48.2,
  linkquality: 120,
  pressure: 1013.2,
  temperature: 21.46,
  voltage: 3005,
  last_seen: '2026-03-09T07:05:00Z',
  update: { state: 'idle', installed_version: 8704, latest_version: 8704 },
};

export const LAYOUT_JOBS = {
  /** Microseconds a message, beyond what a Change node without rules takes. Each has a topic that is new. */
  async unknownTopics(folders: Folders): Promise<Record<string, number>> {
    const flow = await startPanel(folders, '20x4');
    let sent = 0;
    const time = async (id: string, payload: unknown): Promise<number> => {
      const times = [];
      for (let batch = 0; batch < BATCHES; batch++) {
        const fromUs = nowUs();
        await Promise.all(Array.from({ length: BATCH }, () => flow.send(id, payload, `zigbee2mqtt/${sent++}`)));
        times.push((nowUs() - fromUs) / BATCH);
        await nextTurn();
      }
      return median(times);
    };
    const json = JSON.stringify(REPORT);
    const costs: Record<string, number> = {};
    for (const [form, payload] of Object.entries({ object: REPORT, text: json, Buffer: Buffer.from(json) })) {
      costs[form] = (await time('panel', payload)) - (await time('idle', payload));
    }
    return costs;
  },

  async fedLayout(folders: Folders, size: keyof typeof GLASSES) {
    const flow = await startPanel(folders, size);
    const delays = monitorEventLoopDelay({ resolution: 1 });
    const completions: Promise<void>[] = [];
    const fromUs = nowUs();
    delays.enable();
    for (let ms = 0; ms < FED_MS; ms = (nowUs() - fromUs) / 1000) {
      for (let n = completions.length; n < (ms * PER_SECOND) / 1000; n++) {
        completions.push(flow.send('panel', `{"value":${(n % 997) / 10}}`, `t/${n % (PAGES * PER_PAGE)}`));
      }
      await sleep(1);
    }
    delays.disable();
    await Promise.all(completions);
    return { delayMs: delays.percentile(99) / 1e6, perSecond: (1e6 * completions.length) / (nowUs() - fromUs) };
  },
};
