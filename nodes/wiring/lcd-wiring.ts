import type { NodeAPI, NodeDef } from 'node-red';
import type { WiringHost } from '../runtime/display-host';

export = (RED: NodeAPI): void =>
  RED.nodes.registerType('lcd-wiring', function (this: WiringHost, config: NodeDef) {
    RED.nodes.createNode(this, config);
    // What they mean depends on the module, so its display checks them.
    this.wiringSettings = { ...config };
  });
