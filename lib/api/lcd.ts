// The plain API: each method is one of the nodes' actions.
import type { Lcd, LcdOptions } from '..';
import { brightness } from '../actions/brightness';
import { clear } from '../actions/clear';
import { cursor } from '../actions/cursor';
import { customChar } from '../actions/custom-char';
import { drawArea } from '../actions/draw-area';
import { image } from '../actions/image';
import { page } from '../actions/page';
import { PORT, usePort } from '../actions/port';
import { print } from '../actions/print';
import { read } from '../actions/read';
import { READ } from '../actions/read-settings';
import { shift } from '../actions/shift';
import { widget } from '../actions/widget';
import { KEYS } from '../keys/key';
import { Display } from '../runtime/display';
import { readSettings } from '../settings/schema';
import { isObject } from '../settings/source';
import { toKeyword } from '../settings/values';
import { Caller } from './caller';
import { addKeys } from './keys';
import { addLayout } from './layout';
import { addMenu } from './menu';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

async function connect(options: LcdOptions): Promise<Display> {
  const display = new Display(options, options.wiring ?? {});
  display.on('warning', (problem) => (options.onWarning ?? console.warn)(problem));
  display.start();
  await display.settled();
  const { health } = display;
  if (health.state !== 'error') return display.on('outage', (cause) => options.onOutage?.(cause));
  await display.close();
  throw new Error(health.cause);
}

export async function createLcd(options: LcdOptions): Promise<Lcd> {
  const caller = new Caller(await connect(options));
  // Without repairs or a bus, nothing else would hold the process.
  const keepAlive = setInterval(() => undefined, LONGEST_TIMER_MS);
  const readPayload = async (own: Record<string, unknown>): Promise<unknown> =>
    (await caller.call((display) => read(display, readSettings(READ, { own })))).payload;
  return {
    print: (payload, settings) => caller.perform(print, settings, { payload }),
    clear: (field) => caller.perform(clear, field),
    brightness: (level) =>
      isObject(level) && !Buffer.isBuffer(level)
        ? caller.perform(brightness, level)
        : caller.perform(brightness, {}, { payload: level }),
    customChar: (char, payload, settings) => caller.perform(customChar, { ...settings, char }, { payload }),
    cursor: (settings) => caller.perform(cursor, settings),
    shift: (settings) => caller.perform(shift, settings),
    drawArea: (settings) => caller.perform(drawArea, settings),
    image: (payload, settings) => caller.perform(image, settings, { payload }),
    widget: (payload, settings) => caller.perform(widget, settings, { payload }),
    page: (settings) => caller.perform(page, settings),
    alert: (payload, settings) => caller.perform(page, { ...settings, action: 'alert' }, { payload }),
    dismiss: (alertId) => caller.perform(page, { alertId, action: 'dismiss' }),
    layout: (settings) => addLayout(caller, settings, options),
    menu: (settings, onChoice) => addMenu(caller, settings, onChoice),
    press: (key) =>
      caller.call((display) => {
        const { acknowledged } = display.press(toKeyword('key', key, KEYS));
        return acknowledged === undefined ? {} : { acknowledged };
      }),
    keys: (settings, onKey) => addKeys(caller, settings, onKey, options),
    read: () => caller.display.settled().then(() => caller.display.glass().text),
    png: async (settings) => (await readPayload({ ...settings, source: 'png' })) as Uint8Array,
    async readMemory(source) {
      const payload = await readPayload({ source: toKeyword('source', source, ['address', 'ddram', 'cgram']) });
      return typeof payload === 'number' ? Buffer.of(payload) : (payload as Uint8Array);
    },
    port: (settings, payload) =>
      caller.call(async (display) => {
        const result = await usePort(display.expansionPort(), readSettings(PORT, { own: settings }), payload);
        return result && 'payload' in result ? result.payload : undefined;
      }),
    close: () => caller.close().finally(() => clearInterval(keepAlive)),
  };
}
