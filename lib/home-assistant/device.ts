// A display as a device of Home Assistant's MQTT discovery. It only makes and takes messages, and has no connection.
import type { KeyResult } from '../actions/key';
import type { Key } from '../keys/key';
import type { Outcome } from '../runtime/stage';
import type { Mark } from '../scene/mark';
import { InputError, quote } from '../settings/errors';
import { isObject, type Source } from '../settings/source';
import { readWord } from '../settings/values';
import { countBytes, readJson } from '../text/message-data';
import { KEY_EVENTS, listDisplayEntities } from './display-entities';
import { type Entity, type EntitySource, toSlug } from './entity';
import { listMenuEntities } from './menu-entities';

export interface MqttMessage {
  topic: string;
  payload: string;
  retain: boolean;
}

export interface DeviceSettings {
  name: string;
  model: string;
  origin: { name: string; sw_version: string };
  baseTopic: string;
  discoveryPrefix: string;
  availabilityTopic?: string;
  seconds: number;
}

/** The platform of each entity, by its key. */
export type Inventory = Map<string, string>;

/** What a message from the broker asks for. */
type BrokerRequest =
  | { kind: 'announce' | 'nothing' }
  | { kind: 'inventory'; inventory: Inventory }
  | { kind: 'command'; perform(mark: Mark): Outcome | Promise<Outcome> };

const MOST_IN_INVENTORY = 4096;

function readInventory(payload: unknown): Inventory {
  const data = readJson(payload);
  const entries = isObject(data) && countBytes(data) === undefined ? Object.entries(data) : [];
  const isEntry = (entry: [string, unknown]): entry is [string, string] =>
    entry.every((word) => typeof word === 'string' && /^[\w-]{1,600}$/.test(word));
  return new Map(entries.slice(0, MOST_IN_INVENTORY).filter(isEntry));
}

export class HomeAssistantDevice {
  /** Made of the base topic, and not of a node's id, which is the same on every Pi that runs one flow. */
  readonly id: string;
  readonly configTopic: string;
  /** The entities that Home Assistant may know. */
  private announced: Inventory = new Map();
  /** The last payload of each retained topic. */
  private readonly published = new Map<string, string>();

  constructor(
    private readonly display: EntitySource,
    private readonly settings: DeviceSettings,
  ) {
    this.id = settings.baseTopic.split('/').map(toSlug).join('_');
    this.configTopic = `${settings.discoveryPrefix}/device/${this.id}/config`;
  }

  /** Entities of an earlier run, so that those which are gone are withdrawn. */
  recall(inventory: Inventory): void {
    this.announced = new Map([...inventory, ...this.announced]);
  }

  /** Goes on from the device of the deploy before. Under another topic, that one is withdrawn. */
  succeed(before: HomeAssistantDevice): MqttMessage[] {
    if (before.configTopic !== this.configTopic) return before.withdraw();
    this.recall(before.announced);
    return [];
  }

  /** The discovery message and the states, as far as they have changed; or with `isFull`, all. */
  update(isFull = false): MqttMessage[] {
    const entities = this.listEntities();
    const current: Inventory = new Map(entities.map(({ key, platform }) => [key, platform]));
    const gone = [...this.announced].filter(([key]) => !current.has(key));
    this.announced = current;
    const components = Object.fromEntries(entities.map((entity) => [entity.key, this.describeEntity(entity)]));
    const messages: MqttMessage[] = [];
    const publish = (topic: string, payload: string): void => {
      if (isFull || this.published.get(topic) !== payload) messages.push({ topic, payload, retain: true });
      if (payload === '') this.published.delete(topic);
      else this.published.set(topic, payload);
    };
    // An entity is withdrawn by announcing it once with nothing but its platform.
    const stubs = Object.fromEntries(gone.map(([key, platform]) => [key, { platform }]));
    if (gone.length > 0) publish(this.configTopic, this.describeDevice({ ...components, ...stubs }));
    publish(this.configTopic, this.describeDevice(components));
    for (const [key] of gone) publish(this.locate(key, 'state'), '');
    for (const { key, state } of entities) if (typeof state === 'string') publish(this.locate(key, 'state'), state);
    publish(this.locate('entities'), JSON.stringify(Object.fromEntries(current)));
    return messages;
  }

  /** Deletes the device, and all that it has left on the broker. */
  withdraw(): MqttMessage[] {
    return [...this.published.keys()].map((topic) => ({ topic, payload: '', retain: true }));
  }

  reportKey(key: Key, { acknowledged }: KeyResult): MqttMessage {
    const payload = JSON.stringify({ event_type: key, acknowledged });
    return { topic: this.locate(KEY_EVENTS, 'state'), payload, retain: false };
  }

  /** Throws an InputError for a command to an entity that the device lacks. */
  readRequest({ topic, payload, retain }: Source): BrokerRequest {
    const { baseTopic, discoveryPrefix, availabilityTopic } = this.settings;
    if (typeof topic !== 'string') return { kind: 'nothing' };
    if ([`${discoveryPrefix}/status`, 'homeassistant/status', availabilityTopic].includes(topic)) {
      return { kind: readWord(payload) === 'online' ? 'announce' : 'nothing' };
    }
    // A retained command is an old one, and an empty message only deletes what was retained.
    const isEmpty = payload === '' || countBytes(payload) === 0;
    if (retain && topic === this.locate('entities')) return { kind: 'inventory', inventory: readInventory(payload) };
    if (retain || isEmpty || !topic.startsWith(`${baseTopic}/`)) return { kind: 'nothing' };
    const [, key] = /^([^/]+)\/set$/.exec(topic.slice(baseTopic.length + 1)) ?? [];
    if (key === undefined) return { kind: 'nothing' };
    const { command } = this.listEntities().find((entity) => entity.key === key) ?? {};
    if (!command) throw new InputError(`the display has no entity ${quote(key)} that takes commands`);
    return { kind: 'command', perform: (mark) => command(payload, mark) };
  }

  private listEntities(): Entity[] {
    return [...listDisplayEntities(this.display, this.settings.seconds), ...listMenuEntities(this.display)];
  }

  private locate(...levels: string[]): string {
    return [this.settings.baseTopic, ...levels].join('/');
  }

  private describeEntity({ key, platform, name, config, state, command }: Entity): Source {
    return {
      platform,
      unique_id: `${this.id}_${key}`,
      name,
      ...config,
      state_topic: state === undefined ? undefined : this.locate(key, 'state'),
      command_topic: command && this.locate(key, 'set'),
    };
  }

  private describeDevice(components: Source): string {
    const { name, model, origin, availabilityTopic } = this.settings;
    const device = { identifiers: [this.id], name, model };
    return JSON.stringify({ device, origin, availability_topic: availabilityTopic, components });
  }
}
