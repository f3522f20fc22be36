// The pins of the keys and of their display, as far as they can be read while the form is half filled.
import { PIN_SETTINGS } from '../../../lib/keys/settings';
import { toPin } from '../../../lib/links/parse';
import type { Source } from '../../../lib/settings/source';
import type { Context } from '../../editor/form/model';
import { findConfigNode, orUndefined } from '../../editor/saved';
import { listPinUses, type PinUse } from '../../wiring/editor/pins';

export const findWiring = ({ values }: Context): Source | undefined =>
  findConfigNode(findConfigNode(values.display)?.wiring);

export function listKeyPins({ values, t }: Context): PinUse[] {
  return PIN_SETTINGS.flatMap((setting) => {
    const pin = orUndefined(() => toPin(setting, values[setting]));
    return pin === undefined ? [] : { pin, setting, signal: t(`field.${setting}`) };
  });
}

export function listDisplayPins(context: Context): PinUse[] {
  const uses = listPinUses(findWiring(context) ?? {}, context.profile);
  return uses.map(({ pin, signal }) => ({ pin, signal: context.t('displayPin', { signal }) }));
}
