import type { NodeAPI, NodeDef } from 'node-red';
import { Display } from '../../lib/runtime/display';
import { InputError, isBlank, messageOf, quote } from '../../lib/settings/errors';
import type { Source } from '../../lib/settings/settings';
import { type DisplayHost, wiringOf } from '../runtime/display-host';
import { Reporter } from './reporter';
import { addRoutes } from './routes';

function displayOf(RED: NodeAPI, config: Source & NodeDef): Display {
  const wiring = wiringOf(RED, config.wiring);
  if (!wiring && !isBlank(config.wiring))
    throw new InputError('wiring names an lcd-wiring that is missing or disabled');
  return new Display(config, wiring?.wiringSettings ?? {}, {
    name: quote(config.name || config.id),
    exclusive: wiring && [`The wiring ${wiring.name ? `${quote(wiring.name)} (${wiring.id})` : wiring.id}`],
  });
}

export = (RED: NodeAPI): void => {
  const reporter = new Reporter(RED);
  addRoutes(RED, reporter);

  RED.nodes.registerType('lcd-display', function (this: DisplayHost, config: NodeDef) {
    RED.nodes.createNode(this, config);
    try {
      this.display = displayOf(RED, { ...config });
    } catch (error) {
      this.problem = messageOf(error);
      this.error(this.problem);
    }
    this.display?.on('outage', (cause) => this.error(cause)).on('recovered', () => this.log('The display is back'));
    this.display?.on('warning', (problem) => this.warn(problem));
    reporter.add(this);
    // Its users close at the same time, so finishing their work belongs here.
    this.on('close', (_removed: boolean, done: () => void) => {
      reporter.remove(this);
      void (this.display?.close() ?? Promise.resolve()).finally(done);
    });
  });
};
