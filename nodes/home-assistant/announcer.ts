// Decides when a device's messages are sent.
import type { Node, NodeAPI } from 'node-red';
import type { KeyResult } from '../../lib/actions/key';
import {
  HomeAssistantDevice,
  type DeviceSettings,
  type Inventory,
  type MqttMessage,
} from '../../lib/home-assistant/device';
import { HOME_ASSISTANT, nameBaseTopic } from '../../lib/home-assistant/settings';
import type { Key } from '../../lib/keys/key';
import type { Display } from '../../lib/runtime/display';
import { readSettings } from '../../lib/settings/schema';
import type { Setup } from '../runtime/flow-node';
import { afterFlowsStart } from '../runtime/flows-started';
import { onBrokerConnect } from './broker-watch';

/** Changes are gathered this long, so that a deploy or a burst makes one message. */
const GATHER_MS = 100;
/** A menu's items may come by message, some time after a start. Until then they are not taken for gone. */
const GRACE_MS = 5000;

/** By node id: what each announced before the deploy. */
const predecessors = new Map<string, HomeAssistantDevice>();

function readDeviceSettings({ node, config }: Setup, { connection }: Display, displayName?: string): DeviceSettings {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the path is that of the built file
  const manifest = require('../../../package.json') as { name: string; version: string };
  const { baseTopic, discoveryPrefix, availabilityTopic, seconds } = readSettings(HOME_ASSISTANT, { own: config });
  return {
    name: node.name || displayName || 'Display',
    model: `${connection.device.profile.id.toUpperCase()} ${connection.device.size}`,
    origin: { name: manifest.name, sw_version: manifest.version },
    baseTopic: baseTopic ?? nameBaseTopic(node.id),
    discoveryPrefix,
    availabilityTopic,
    seconds,
  };
}

export class Announcer {
  readonly device: HomeAssistantDevice;
  private readonly node: Node;
  private gathering?: NodeJS.Timeout;
  private grace?: NodeJS.Timeout;
  private isFull = true;

  /** Throws an InputError for wrong settings. */
  constructor(
    RED: NodeAPI,
    setup: Setup,
    private readonly display: Display,
  ) {
    const node = (this.node = setup.node);
    const displayName = (RED.nodes.getNode(String(setup.config.display)) as Node | null)?.name;
    this.device = new HomeAssistantDevice(display, readDeviceSettings(setup, display, displayName));
    const update = (): void => this.update();
    const reportKey = (key: Key, result: KeyResult): void => {
      if (!result.woke) this.send([this.device.reportKey(key, result)]);
    };
    display.on('scene', update).on('health', update).on('key', reportKey);
    const stopWatching = onBrokerConnect(RED, () => this.announce());
    node.on('close', (isRemoved: boolean, done: () => void) => {
      display.off('scene', update).off('health', update).off('key', reportKey);
      stopWatching();
      clearTimeout(this.gathering);
      clearTimeout(this.grace);
      if (isRemoved) {
        predecessors.delete(node.id);
        // Not now: the `mqtt out` node may be closing too, and fails on a message then.
        afterFlowsStart(RED, () => this.withdraw());
      }
      done();
    });
    this.announce();
  }

  /** Sends everything again. */
  announce(): void {
    this.isFull = true;
    this.update();
  }

  /** What the broker has retained of an earlier run. */
  recall(inventory: Inventory): void {
    // With MQTT 5 our own lists come back as retained too, and must not replace the older one.
    if (this.grace) return;
    this.grace = setTimeout(() => {
      this.grace = undefined;
      this.device.recall(inventory);
      this.update();
    }, GRACE_MS);
  }

  /** Unless another node has taken the device over. */
  private withdraw(): void {
    const { device } = this;
    if (![...predecessors.values()].some(({ configTopic }) => configTopic === device.configTopic)) {
      this.send(device.withdraw());
    }
  }

  private update(): void {
    this.gathering ??= setTimeout(() => {
      this.gathering = undefined;
      // Menus and pages are not there yet, and would be taken for gone.
      if (this.display.stage.isHeld) {
        this.update();
        return;
      }
      const { device, node, isFull } = this;
      const before = predecessors.get(node.id);
      predecessors.set(node.id, device);
      this.isFull = false;
      this.send([...(before && before !== device ? device.succeed(before) : []), ...device.update(isFull)]);
    }, GATHER_MS);
  }

  private send(messages: MqttMessage[]): void {
    for (const message of messages) this.node.send({ ...message });
  }
}
