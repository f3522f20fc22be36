// One entity for each item of a display's menus.
import type { Outcome } from '../runtime/stage';
import type { Owner } from '../scene/mark';
import { listItems } from '../scene/menu';
import { type MenuItem, toItemValue, type ValueItem } from '../scene/menu-items';
import { readNumber, readWord, toKeyword } from '../settings/values';
import { NO_VALUE } from '../text/numbers';
import { type Entity, type EntitySource, toSlug } from './entity';

/** Home Assistant's limits, and its word for a state that is unknown. */
const [LEAST_STEP, LONGEST_STATE, UNKNOWN] = [0.001, 255, 'None'];

function describeItem(display: EntitySource, owner: Owner, item: MenuItem): Omit<Entity, 'key' | 'name'> {
  const confirm = (value: unknown): Outcome => {
    display.choose({ owner, id: item.id, value });
    return { isSeen: false };
  };
  const set = (target: ValueItem, payload: unknown): Outcome => {
    const value = toItemValue(target, payload, `the value for ${item.id}`);
    const outcome = display.stage.apply(() => {
      target.value = value;
      return {};
    });
    confirm(value);
    return outcome;
  };
  const unit = item.unit?.trim();
  switch (item.type) {
    case 'toggle':
      return { platform: 'switch', state: item.value ? 'ON' : 'OFF', command: (payload) => set(item, payload) };
    case 'number': {
      const config = { min: item.min, max: item.max, step: Math.max(item.step, LEAST_STEP), unit_of_measurement: unit };
      return { platform: 'number', config, state: String(item.value), command: (payload) => set(item, payload) };
    }
    case 'choice': {
      // Labels are what Home Assistant sends, and one may look like the value of another option.
      const findValue = (payload: unknown): unknown =>
        (
          item.options.find(({ label }) => label === payload) ??
          item.options.find(({ label }) => readWord(label) === readWord(payload))
        )?.value ?? payload;
      return {
        platform: 'select',
        config: { options: [...new Set(item.options.map(({ label }) => label))] },
        state: item.options.find(({ value }) => value === item.value)?.label ?? UNKNOWN,
        command: (payload) => set(item, findValue(payload)),
      };
    }
    case 'info': {
      // A sensor with a unit takes only numbers.
      const text = String((unit ? readNumber(item.value) : item.value) ?? '').slice(0, LONGEST_STATE);
      const state = text === '' || text === NO_VALUE ? UNKNOWN : text;
      return { platform: 'sensor', config: { unit_of_measurement: unit }, state };
    }
    default:
      return {
        platform: 'button',
        command(payload) {
          toKeyword(`the command for ${item.id}`, payload, ['PRESS']);
          return confirm(item.type === 'action' ? item.value : true);
        },
      };
  }
}

/** An id that an earlier menu has too is told apart by its node's id. */
export function listMenuEntities(display: EntitySource): Entity[] {
  const entities = new Map<string, Entity>();
  // Sorted, since the order in which menus are loaded changes with each deploy.
  for (const { owner, items } of [...display.stage.scene.menus.values()].sort((a, b) => (a.owner < b.owner ? -1 : 1))) {
    for (const item of listItems(items)) {
      const described = describeItem(display, owner, item);
      const usual = `${described.platform}_${toSlug(item.id)}`;
      const key = entities.has(usual) ? `${usual}_${toSlug(owner)}` : usual;
      entities.set(key, { ...described, key, name: item.label });
    }
  }
  return [...entities.values()];
}
