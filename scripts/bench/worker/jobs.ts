// The measurements that run beside the code being measured. Each has a process to itself.
import fs from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { nowUs } from '../../../lib/ports/child/clock';
import { makeScreen, drawSpeckles } from '../samples';
import { LAYOUT_JOBS } from './layout-jobs';
import { displayNodes, type Flow, type Setup, startFlow } from './node-red';
import { CONTROL_JOBS } from './control-jobs';
import { type Rival, RIVALS, type Show } from './rivals';

export interface Folders {
  /** Of this job's board. */
  root: string;
  withPackage: string;
  withoutPackage: string;
  rivals: string;
}

/** From a message to its completion. */
export interface Span {
  fromUs: number;
  toUs: number;
}

const PAUSE_MS = 20;
const CONSTANT_UPDATES_MS = 5000;
const USUAL_REFRESH_S = 5;
const CLOCK_TICK_US = 10_000;

const isVfd = (setup: string): boolean => ['uart', 'spi', 'parallel'].includes(setup);
const sampleFor = (setup: string, n: number): string[] =>
  setup.startsWith('oled') ? drawSpeckles(n, 64) : isVfd(setup) ? drawSpeckles(n) : makeScreen(n);

const start = ({ root, withPackage }: Folders, setups: Setup[], refresh: number): Promise<Flow> =>
  startFlow(root, withPackage, displayNodes(setups, refresh));

async function openDriver(folders: Folders, driver: Setup | Rival, refresh: number): Promise<Show> {
  if (driver in RIVALS) return RIVALS[driver as Rival](folders.root, folders.rivals);
  const flow = await start(folders, [driver as Setup], refresh);
  await flow.send(driver, ['.']);
  return (rows) => flow.send(driver, rows);
}

function childFile(name: string): string {
  const isChild = (pid: string): boolean => {
    try {
      return fs.readFileSync(`/proc/${pid}/status`, 'utf8').includes(`PPid:\t${process.pid}\n`);
    } catch {
      return false;
    }
  };
  const [child, ...others] = fs.readdirSync('/proc').filter((pid) => /^\d+$/.test(pid) && isChild(pid));
  if (!child || others.length > 0) throw new Error('there should be exactly one child process');
  return fs.readFileSync(`/proc/${child}/${name}`, 'utf8');
}

function cpuUs(): number {
  const { user, system } = process.cpuUsage();
  const [childUser = 0, childSystem = 0] = childFile('stat').split(') ')[1]?.split(' ').slice(11).map(Number) ?? [];
  return user + system + (childUser + childSystem) * CLOCK_TICK_US;
}

const childRss = (): number => 1024 * Number(/VmRSS:\s*(\d+)/.exec(childFile('status'))?.[1]);

async function collected(): Promise<NodeJS.MemoryUsage> {
  gc?.();
  await sleep(500); // V8 gives pages back on another thread
  gc?.();
  return process.memoryUsage();
}

/** Ten messages on each turn of the event loop, none of which waits for another. */
async function flood(flow: Flow, id: string, count: number): Promise<void> {
  const screens = Array.from({ length: 26 }, (_, n) => makeScreen(n));
  let last: Promise<void> | undefined;
  for (let n = 0; n < count; n++) {
    last = flow.send(id, [`${n} °C Grüße`, ...(screens[n % 26] ?? []).slice(1)]);
    if (n % 10 === 9) await nextTurn();
  }
  await last;
}

export const JOBS = {
  ...LAYOUT_JOBS,
  ...CONTROL_JOBS,

  /** One payload at a time, on a bus that has come to rest. */
  async oneByOne(folders: Folders, driver: Setup | Rival, payloads: string[][]): Promise<Span[]> {
    const show = await openDriver(folders, driver, 0);
    const spans = [];
    for (const payload of payloads) {
      await sleep(PAUSE_MS);
      const fromUs = nowUs();
      await show(payload);
      spans.push({ fromUs, toUs: nowUs() });
    }
    return spans;
  },

  /** In milliseconds, at the 99th percentile. */
  async loopDelay(folders: Folders, driver: Setup | Rival): Promise<number> {
    const show = await openDriver(folders, driver, USUAL_REFRESH_S);
    const samples = Array.from({ length: 26 }, (_, n) => sampleFor(driver, n));
    const delays = monitorEventLoopDelay({ resolution: 1 });
    delays.enable();
    for (let n = 0, end = Date.now() + CONSTANT_UPDATES_MS; Date.now() < end; n++) {
      await show(samples[n % samples.length] ?? []);
      await nextTurn();
    }
    return delays.percentile(99) / 1e6;
  },

  async burst(folders: Folders, count: number) {
    const flow = await start(folders, ['i2c'], 0);
    await flow.send('i2c', '.');
    const screens = Array.from({ length: count }, (_, n) => makeScreen(n));
    let [lastSentUs, completed] = [0, 0];
    const firstSentUs = nowUs();
    const completions = screens.map((screen) => {
      lastSentUs = nowUs();
      return flow.send('i2c', screen).then(() => completed++);
    });
    await Promise.race([Promise.all(completions), sleep(10_000, undefined, { ref: false })]);
    const toUs = nowUs();
    await sleep(200);
    return { firstSentUs, fromUs: lastSentUs, toUs, wrongDones: count - completed + flow.repeatedDones };
  },

  /** Bytes in use after the first tenth of the messages, and after them all. */
  async growth(folders: Folders, count: number) {
    const flow = await start(folders, ['i2c'], USUAL_REFRESH_S);
    const inUseAfter = async (messages: number) => {
      await flood(flow, 'i2c', messages);
      const { heapUsed, external } = await collected();
      return { nodeRed: heapUsed + external, child: childRss() };
    };
    return { early: await inUseAfter(count / 10), late: await inUseAfter(count - count / 10) };
  },

  /** Resident bytes once a display on each bus has been at work; or, without the package, core nodes. */
  async resident(folders: Folders, hasPackage: boolean) {
    const setups: Setup[] = ['i2c', 'gpio', 'uart', 'spi'];
    const coreNodes = setups.map((id) => ({ id, type: 'change', z: 'tab', x: 0, y: 0, rules: [] }));
    const flow = await (hasPackage
      ? start(folders, setups, USUAL_REFRESH_S)
      : startFlow(folders.root, folders.withoutPackage, coreNodes));
    let child = 0;
    for (let n = 0; n < 50; n++) {
      await Promise.all([
        sleep(250),
        ...setups.map((id) => (isVfd(id) ? flow.send(id, drawSpeckles(n)) : flood(flow, id, 100))),
      ]);
      if (hasPackage) child = Math.max(child, childRss());
    }
    return { nodeRed: (await collected()).rss, child };
  },

  /** The share of a core that both processes take, while a full screen is only being repaired. */
  async idle(folders: Folders, setup: Setup, seconds: number) {
    const show = await openDriver(folders, setup, USUAL_REFRESH_S);
    await show(sampleFor(setup, 0));
    await sleep(90_000); // V8 has one large garbage collection about a minute after Node-RED's start
    const [fromUs, cpuBefore] = [nowUs(), cpuUs()];
    await sleep(1000 * seconds);
    const toUs = nowUs();
    return { fromUs, toUs, cpuShare: (cpuUs() - cpuBefore) / (toUs - fromUs) };
  },
};
