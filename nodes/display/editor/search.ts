// Finds modules by what is printed on them, or by what a shop calls them.
import { type Profile, PROFILES } from '../../../lib/drivers/modules';
import { PRODUCTS } from '../../../lib/drivers/products';
import type { Translate } from '../../editor/strings';

export interface Model {
  profile: Profile;
  size: string;
}

interface Match extends Model {
  label: string;
}

export function describeProfile({ id, isPartNumber, sizes }: Profile, t: Translate): string {
  return isPartNumber ? `${id} (${sizes[0]})` : (t.optional(`option.profile.${id}`) ?? id);
}

const normalize = (text: string): string =>
  text
    .toLowerCase()
    .replace(/(\d)\s*[x×*]\s*(?=\d)/g, '$1x')
    .replace(/(\d),(?=\d)/g, '$1.')
    .replace(/["”″'(),]|(?<=\d)\s*(inch|zoll)\b/g, ' ');

/** `20x4`, and as shops write it, `2004`. */
function listSpellings(size: string): string[] {
  const [across = '', down = ''] = size.split(/[x-]/);
  return [`${across}x${down}`, across.padStart(2, '0') + down.padStart(2, '0')];
}

const SIZE_SPELLINGS = new Set(PROFILES.flatMap(({ sizes }) => sizes.flatMap(listSpellings)));

/** The size in a word such as `2004`, `lcd2004` or `2004a`. */
const readSize = (word: string): string | undefined =>
  [/^(?:lcd)?(\d+(?:x\d+)?)[a-z]?$/.exec(word)?.[1] ?? ''].find((digits) => SIZE_SPELLINGS.has(digits));

/** A word that is a size must be the model's: `2004` is in the number of many a part that has two rows. */
function isMatch(words: string[], { profile, size, label }: Match): boolean {
  const names = normalize([label, profile.id, ...profile.soldAs, ...listSpellings(size)].join(' '));
  return words.every((word) => {
    const wanted = readSize(word);
    return wanted === undefined ? names.includes(word) : listSpellings(size).includes(wanted);
  });
}

/** The best sellers first, and each profile once unless a size is asked for. */
export function searchModels(query: string, t: Translate): Match[] {
  const words = normalize(query).split(/\s+/).filter(Boolean);
  const products = PRODUCTS.map((product) => ({ ...product, label: t(`product.${product.id}`) }));
  const others = PROFILES.flatMap((profile) => {
    const name = describeProfile(profile, t);
    const sized = profile.sizes.map((size) => ({
      profile,
      size,
      label: profile.isPartNumber ? name : `${name}, ${size}`,
    }));
    const matches = sized.filter((model) => isMatch(words, model));
    return words.some(readSize) ? matches : matches.slice(0, 1);
  });
  const isRepeat = (model: Model, all: Model[]): boolean =>
    all.find(({ profile, size }) => profile === model.profile && size === model.size) !== model;
  return [...products.filter((model) => isMatch(words, model)), ...others].filter(
    (model, _, all) => !isRepeat(model, all),
  );
}
