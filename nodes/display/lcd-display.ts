import type { NodeAPI, NodeDef } from 'node-red';
import { findStatus } from '../../lib/ports/errors';
import type { Display } from '../../lib/runtime/display';
import { type Blueprint, Keeper } from '../../lib/runtime/keeper';
import { describeError, InputError, isBlank, quote } from '../../lib/settings/errors';
import type { Source } from '../../lib/settings/source';
import { type DisplayHost, findWiringHost } from '../runtime/display-host';
import { Reporter } from './reporter';
import { addRoutes } from './routes';

interface FlowsEvent {
  config: unknown;
}

interface RuntimeEvent {
  id: string;
  payload?: { state?: string; deploy?: boolean };
}

function followDeploys({ events }: NodeAPI, keeper: Keeper): void {
  let running: unknown;
  // A deploy has its new flows by now. At any other stop the displays must close before the process may end.
  events.on('flows:stopping', ({ config }: FlowsEvent) => {
    if (config !== running) keeper.beginDeploy();
  });
  events.on('flows:starting', () => keeper.beginDeploy());
  events.on('flows:started', ({ config }: FlowsEvent) => {
    running = config;
    keeper.endDeploy();
  });
  // Flows that cannot start, or a stop of flows that had started before this package was installed.
  events.on('runtime-event', ({ id, payload }: RuntimeEvent) => {
    if (id === 'runtime-state' && payload?.state === 'stop' && !payload.deploy) keeper.abandonDeploy();
  });
}

function readBlueprint(RED: NodeAPI, config: Source & NodeDef): Omit<Blueprint, 'use'> {
  const wiring = findWiringHost(RED, config.wiring);
  if (!wiring && !isBlank(config.wiring)) {
    throw new InputError('wiring names an lcd-wiring that is missing or disabled', { key: 'noWiring' });
  }
  const exclusive = wiring && [`The wiring ${wiring.name ? `${quote(wiring.name)} (${wiring.id})` : wiring.id}`];
  return {
    settings: config,
    wiring: wiring?.wiringSettings ?? {},
    options: { name: quote(config.name || config.id), exclusive },
  };
}

/** Returns the function that ends it. */
function logEvents(host: DisplayHost, display: Display): () => void {
  const logOutage = (cause: string): void => host.error(cause);
  const logRecovery = (): void => host.log('The display is back');
  const logWarning = (problem: string): void => host.warn(problem);
  const logBug = (stack: string): void => host.error(`This is a fault in node-red-lcd; please report it. ${stack}`);
  display.on('outage', logOutage).on('recovered', logRecovery).on('warning', logWarning).on('bug', logBug);
  return () =>
    void display.off('outage', logOutage).off('recovered', logRecovery).off('warning', logWarning).off('bug', logBug);
}

export = (RED: NodeAPI): void => {
  const [reporter, keeper] = [new Reporter(RED), new Keeper()];
  addRoutes(RED, reporter);
  followDeploys(RED, keeper);

  RED.nodes.registerType('lcd-display', function (this: DisplayHost, config: NodeDef) {
    RED.nodes.createNode(this, config);
    let stopLogging: (() => void) | undefined;
    const use = (display: Display): void => {
      stopLogging?.();
      reporter.remove(this);
      this.display = display;
      stopLogging = logEvents(this, display);
      reporter.add(this);
    };
    try {
      keeper.open(this.id, { ...readBlueprint(RED, { ...config }), use });
    } catch (error) {
      this.problem = describeError(error);
      this.problemStatus = findStatus(error);
      this.error(this.problem);
      reporter.add(this);
    }
    // Its users close at the same time, so finishing their work belongs here.
    this.on('close', (isDeleted: boolean, done: () => void) => {
      reporter.remove(this);
      void keeper.leave(this.id, isDeleted).finally(() => {
        stopLogging?.();
        done();
      });
    });
  });
};
