// The editor's admin routes.
import type { NodeAPI } from 'node-red';
import { findLightAddress, PROFILES } from '../../lib/drivers/modules';
import { KEYS } from '../../lib/keys/key';
import { BACKPACK_ADDRESSES } from '../../lib/links/expander/backpacks';
import { listHardware, scanI2c } from '../../lib/ports/discovery';
import { findStatus } from '../../lib/ports/errors';
import type { Display } from '../../lib/runtime/display';
import { showPage } from '../../lib/scene/pages';
import { describeError, InputError, invalid } from '../../lib/settings/errors';
import { parsed, readSettings, shortText } from '../../lib/settings/schema';
import { isRecord, type Source } from '../../lib/settings/source';
import { toInteger, toKeyword } from '../../lib/settings/values';
import { findDisplayHost } from '../runtime/display-host';
import { fillInVariables, namesVariable } from './environment';
import { Prober } from './prober';
import type { Reporter } from './reporter';

const DISPLAY_ADDRESSES = [...BACKPACK_ADDRESSES, ...PROFILES.map(({ address }) => address)];
const LIGHT_ADDRESSES = PROFILES.flatMap((profile) => findLightAddress(profile) ?? []);

function toObject(name: string, value: unknown): Source {
  if (isRecord(value)) return value;
  throw invalid(name, value, 'an object');
}

const BODY = { id: shortText, flow: shortText, page: shortText, display: parsed(toObject), wiring: parsed(toObject) };
const readBody = (own: Source) => readSettings(BODY, { own });

function addRoute(
  RED: NodeAPI,
  method: 'get' | 'post',
  path: string,
  permission: string,
  answer: (body: Source) => unknown,
) {
  // An error may quote a variable's value, so only those who could deploy a flow that reads it may name one.
  const mayDeploy = RED.auth.needsPermission('flows.write');
  const guardVariables: typeof mayDeploy = (request, response, next) =>
    ['scan', 'probe'].includes(path) && namesVariable(request.body) ? mayDeploy(request, response, next) : next();
  RED.httpAdmin[method](`/lcd/${path}`, RED.auth.needsPermission(permission), guardVariables, (request, response) => {
    new Promise((resolve) => resolve(answer(method === 'post' ? toObject('the body', request.body) : {}))).then(
      (result) => response.json(result),
      (error: unknown) =>
        response
          .status(error instanceof InputError ? 400 : 503)
          .json({ error: describeError(error), status: findStatus(error) }),
    );
  });
}

function findDisplay(RED: NodeAPI, body: Source): Display {
  const display = findDisplayHost(RED, readBody(body).id)?.display;
  if (display) return display;
  throw invalid('id', body.id, 'that of a deployed lcd-display', { key: 'deployedDisplay' });
}

export function addRoutes(RED: NodeAPI, reporter: Reporter): void {
  const prober = new Prober(RED.events);

  addRoute(RED, 'get', 'displays', 'lcd-display.read', () => reporter.listReports());
  addRoute(RED, 'get', 'hardware', 'lcd-wiring.read', () => listHardware());
  addRoute(RED, 'post', 'key', 'lcd-display.write', (body) => {
    const { woke, acknowledged } = findDisplay(RED, body).press(toKeyword('key', body.key, KEYS));
    return { woke, acknowledged };
  });
  addRoute(RED, 'post', 'page', 'lcd-display.write', (body) => {
    const page = readBody(body).page?.toLowerCase() ?? '';
    findDisplay(RED, body).stage.apply(({ scene, panel }) => {
      if (!scene.pages.byName.has(page)) throw invalid('page', page, "one of the display's", { key: 'knownPage' });
      showPage(scene, panel.grid, page);
      return {};
    });
    return { page };
  });
  addRoute(RED, 'post', 'scan', 'lcd-wiring.write', async (body) => {
    const { bus } = fillInVariables(RED, body, readBody(body).flow);
    const scan = await scanI2c(toInteger('bus', bus, { min: 0, max: 255 }), [...DISPLAY_ADDRESSES, ...LIGHT_ADDRESSES]);
    const isForDisplay = (address: number): boolean => DISPLAY_ADDRESSES.includes(address);
    const lights = scan.addresses.filter((address) => !isForDisplay(address));
    return { ...scan, addresses: scan.addresses.filter(isForDisplay), held: scan.held.filter(isForDisplay), lights };
  });
  addRoute(RED, 'post', 'probe', 'lcd-display.write', (body) => {
    const probe = toKeyword('show', body.show, ['pattern', 'rom', 'nothing'] as const);
    const { id, flow, display, wiring = {} } = readBody(body);
    const settings = display && fillInVariables(RED, display, flow);
    return prober.show({
      probe,
      deployed: findDisplayHost(RED, id)?.display,
      settings,
      wiring: fillInVariables(RED, wiring, flow),
    });
  });
}
