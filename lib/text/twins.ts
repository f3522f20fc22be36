// Characters that can stand for others.

/** Reads a table of words such as `aàá eèé`, in which each character maps to the first of its word. */
export function mapToFirst(words: string): ReadonlyMap<string, string> {
  return new Map(
    words.split(' ').flatMap((word) => {
      const [first = '', ...others] = word;
      return others.map((char) => [char, first] as const);
    }),
  );
}

const CYRILLIC = 'AА BВ CС EЕ HН IІ JЈ KК MМ OО PР SЅ TТ XХ aа cс eе iі jј oо pр sѕ xх yу ËЁ ÏЇ ëё ïї';
const GREEK = 'AΑ BΒ EΕ HΗ IΙ KΚ MΜ NΝ OΟ PΡ TΤ XΧ YΥ ZΖ oο ÏΪ ŸΫ óό';

/** For each Cyrillic or Greek letter that looks exactly like a Latin one, that letter. */
export const LATIN_TWINS = mapToFirst(`${CYRILLIC} ${GREEK}`);
