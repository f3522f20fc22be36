// "Scan": the addresses that answer on an I2C bus, and what each of them probably is.
import { findLightAddress, type Profile, PROFILES } from '../../../lib/drivers/modules';
import { BACKPACK_ADDRESSES } from '../../../lib/links/expander/backpacks';
import { hex } from '../../../lib/links/parse';
import { I2C_SETTINGS } from '../../../lib/links/settings';
import type { I2cScan } from '../../../lib/ports/port';
import { isBlank } from '../../../lib/settings/errors';
import { button, element, needPermission, requestButton } from '../../editor/elements';
import type { Context, OpenForm, Part } from '../../editor/form/model';
import { findPanel, readScope } from '../../editor/saved';
import { request } from '../../editor/server';
import { createTranslator } from '../../editor/strings';

const hasOwnI2c = ({ driver }: Profile): boolean =>
  driver.links.some(({ kind, settings }) => kind === 'i2c' && !settings.backpack);

/** The sorts of module that are found there, the likeliest first. A jumper on an OLED sets its lowest bit. */
function listSorts(address: number): string[] {
  const sorts = PROFILES.filter(hasOwnI2c).flatMap(({ id, address: usual }) => {
    const panel = findPanel({ profile: id });
    const isThere = usual === address || (panel?.glass === 'oled' && usual + 1 === address);
    return panel && isThere ? `${panel.dots ? 'graphic' : 'text'}-${panel.glass}` : [];
  });
  const graphicFirst = [...new Set(sorts)].toSorted();
  return BACKPACK_ADDRESSES.includes(address) ? [...graphicFirst, 'backpack'] : graphicFirst;
}

function guess(address: number, { t }: Context): string {
  const [first, ...others] = listSorts(address).map((sort) => t(`scan.sort.${sort}`));
  return t(others.length > 0 ? 'scan.guesses' : 'scan.guess', { first, others: others.join(t('scan.or')) });
}

function drawFind(form: OpenForm, address: number): JQuery {
  const pick = button(hex(address), () => form.set({ address: hex(address) })).addClass('red-ui-button-small');
  return element('div', 'lcd-find').append(pick, element('span', 'lcd-hint', guess(address, form.context())));
}

/** It tells the versions of a board apart, if the board's controller is there too. */
function describeLight(address: number, controllers: number[], { t }: Context): JQuery[] {
  const boards = PROFILES.filter((one) => findLightAddress(one) === address && controllers.includes(one.address));
  const profiles = boards.map(({ id }) => createTranslator('lcd-display')(`option.profile.${id}`)).join(t('scan.or'));
  return profiles ? [element('div', 'lcd-hint', t('scan.light', { address: hex(address), profiles }))] : [];
}

async function scan(form: OpenForm): Promise<JQuery[]> {
  const { t, values } = form.context();
  const bus = isBlank(values.bus) ? I2C_SETTINGS.bus.fallback : values.bus;
  const { addresses, held, skipped, lights } = await request<I2cScan & { lights: number[] }>('scan', {
    bus,
    flow: readScope(),
  });
  const note = (key: string, list: number[]): JQuery[] =>
    list.length > 0 ? [element('div', 'lcd-hint', t(`scan.${key}`, { addresses: list.map(hex).join(', ') }))] : [];
  return [
    element('div', 'lcd-hint', t(addresses.length > 0 ? 'scan.some' : 'scan.none')),
    ...addresses.map((address) => drawFind(form, address)),
    ...lights.flatMap((address) => describeLight(address, [...addresses, ...skipped], form.context())),
    ...note('held', held),
    ...note('skipped', skipped),
  ];
}

export const scanner: Part = {
  kind: 'part',
  mount(form) {
    const { t } = form.context();
    const output = element('div', 'lcd-scan').attr('aria-live', 'polite');
    output.append(element('div', 'lcd-hint', t('scan.hint')));
    const start = requestButton(t, t('scan.button'), output, () => scan(form));
    return element('div', 'lcd-indented').append(needPermission(start, 'lcd-wiring.write', t), output);
  },
};
