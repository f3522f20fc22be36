// The editor's admin routes.
import type { NodeAPI } from 'node-red';
import { InputError, invalid, describeError } from '../../lib/settings/errors';
import { isObject, Settings, type Source } from '../../lib/settings/settings';
import { toInteger, toKeyword } from '../../lib/settings/values';
import { KEYS } from '../../lib/keys/key';
import { findStatus } from '../../lib/ports/errors';
import type { Display } from '../../lib/runtime/display';
import { showPage } from '../../lib/scene/pages';
import { listHardware, scanI2c } from '../../lib/ports/discovery';
import { BACKPACK_ADDRESSES } from '../../lib/links/expander/backpacks';
import { hostOf } from '../runtime/display-host';
import { Prober } from './prober';
import type { Reporter } from './reporter';

function toObject(name: string, value: unknown): Source {
  if (isObject(value) && !Array.isArray(value)) return value;
  throw invalid(name, value, 'an object');
}

export function addRoutes(RED: NodeAPI, reporter: Reporter): void {
  const route = (
    method: 'get' | 'post',
    path: string,
    permission: string,
    answer: (body: Settings) => unknown,
  ): void => {
    RED.httpAdmin[method](`/lcd/${path}`, RED.auth.needsPermission(permission), (request, response) => {
      new Promise((resolve) =>
        resolve(answer(new Settings(method === 'post' ? toObject('the body', request.body) : {}))),
      ).then(
        (result) => response.json(result),
        (error: unknown) =>
          response
            .status(error instanceof InputError ? 400 : 503)
            .json({ error: describeError(error), status: findStatus(error) }),
      );
    });
  };
  const prober = new Prober(RED.events);

  route('get', 'displays', 'lcd-display.read', () => reporter.listReports());
  route('get', 'hardware', 'lcd-wiring.read', () => listHardware());
  const findDisplay = (body: Settings): Display => {
    const display = hostOf(RED, body.name('id'))?.display;
    if (display) return display;
    throw invalid('id', body.value('id'), 'that of a deployed lcd-display', { key: 'deployedDisplay' });
  };
  route('post', 'key', 'lcd-display.write', (body) => {
    const { woke, acknowledged } = findDisplay(body).press(toKeyword('key', body.value('key'), KEYS));
    return { woke, acknowledged };
  });
  route('post', 'page', 'lcd-display.write', (body) => {
    const page = body.name('page') ?? '';
    findDisplay(body).stage.apply(({ scene, panel }) => {
      if (!scene.pages.byName.has(page)) throw invalid('page', page, "one of the display's", { key: 'knownPage' });
      showPage(scene, panel.grid, page);
      return {};
    });
    return { page };
  });
  route('post', 'scan', 'lcd-wiring.write', (body) =>
    scanI2c(toInteger('bus', body.value('bus'), { min: 0, max: 255 }), BACKPACK_ADDRESSES),
  );
  route('post', 'probe', 'lcd-display.write', async (body) => {
    const probe = toKeyword('show', body.value('show'), ['pattern', 'rom', 'nothing'] as const);
    const deployed = hostOf(RED, body.name('id'))?.display;
    const [display, wiring] = [body.parse('display', toObject), body.parse('wiring', toObject)];
    if (deployed && deployed.health.state !== 'unused')
      return { deployed: true, glass: await prober.show(deployed, probe) };
    if (!display) throw invalid('display', display, 'the settings of an lcd-display, unless id names one in use');
    return { deployed: false, glass: await prober.showOnLoan(display, wiring ?? {}, probe) };
  });
}
