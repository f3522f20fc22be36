// The measurements of what surrounds a display: its knob, and the editor's sidebar.
import { setTimeout as sleep } from 'node:timers/promises';
import { nowUs } from '../../../lib/ports/child/clock';
import { type DisplayReport, REPORTS_TOPIC } from '../../../lib/preview/report';
import type { DisplayHost } from '../../../nodes/runtime/display-host';
import { makeScreen } from '../samples';
import { openContacts } from '../stand-in/gpio-chip';
import type { Folders, Span } from './jobs';
import { displayNodes, startFlow } from './node-red';

const KNOB = { encoderA: 5, encoderB: 6 };
const QUARTER_TURN_MS = 3;
const REST_MS = 60;
const UPDATES = 40;

export const CONTROL_JOBS = {
  /** Each detent raises a number in a menu by one, from `start`. A span begins at the detent's last edge. */
  async detents({ root, withPackage }: Folders, start: number, count: number): Promise<Span[]> {
    const common = { z: 'tab', x: 0, y: 0, display: 'i2c-display' };
    const items = [{ id: 'level', label: 'Level', type: 'number', value: start, max: start + count }];
    const flow = await startFlow(root, withPackage, [
      ...displayNodes(['i2c'], 0),
      { ...common, id: 'menu', type: 'lcd-menu', items },
      { ...common, id: 'keys', type: 'lcd-keys', ...KNOB },
    ]);
    for (const key of ['open', 'select']) await flow.send('menu', key);
    const move = openContacts(root);
    await sleep(1000); // edges before the pins are claimed are dropped
    const spans = [];
    for (let n = 0; n < count; n++) {
      let fromUs = 0;
      for (const isHigh of [false, true]) {
        for (const pin of Object.values(KNOB)) {
          await sleep(QUARTER_TURN_MS);
          fromUs = nowUs();
          move(pin, isHigh);
        }
      }
      await sleep(REST_MS);
      spans.push({ fromUs, toUs: nowUs() });
    }
    return spans;
  },

  /** One of two displays changes all the time: first with no editor open, and then with one. */
  async sidebar({ root, withPackage }: Folders) {
    const flow = await startFlow(root, withPackage, displayNodes(['i2c', 'gpio'], 0));
    const { display } = flow.findNode('i2c-display') as DisplayHost;
    if (!display) throw new Error('the display was not made');
    const capture = display.glass.bind(display);
    let captures = 0;
    display.glass = () => {
      captures++;
      return capture();
    };
    const change = async (): Promise<void> => {
      for (let n = 0; n < UPDATES; n++) await flow.send('i2c', makeScreen(n));
    };
    await flow.send('gpio', 'at rest');
    await change();
    const unwatchedCaptures = captures;

    flow.events.emit('comms:connection-added', { session: 'editor' });
    await change(); // a new editor is first sent every display
    const sent: string[] = [];
    flow.events.on('comms', ({ topic, data }: { topic: string; data: DisplayReport[] }) => {
      if (topic === REPORTS_TOPIC) sent.push(...data.map(({ id }) => id));
    });
    await change();
    if (captures === 0 || !sent.includes('i2c-display')) throw new Error('the editor was not told of the changes');
    return { unwatchedCaptures, needlessReports: sent.filter((id) => id !== 'i2c-display').length };
  },
};
