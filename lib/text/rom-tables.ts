// What the character ROMs hold besides ASCII. Model-labelled from the Hitachi HD44780 and Winstar WS0010 font figures,
// and compared with the tables of RPLCD, luma.lcd, LCDproc and Marlin. Codes that could not be identified are left out.
import type { RomName } from './roms';

/** From a first code on, one word a code: the characters that it can stand for, best first. */
type Runs = Record<number, string>;

export interface RomTable {
  /** ASCII holds from 20h to this code, except where `runs` says otherwise. */
  lastAscii: number;
  backslash: boolean;
  runs: Runs;
}

const KANA: Runs = {
  0xa1: '｡。 ｢「 ｣」 ､、 ･・· ｦヲ ｧァ ｨィ ｩゥ ｪェ ｫォ ｬャ ｭュ ｮョ ｯッ',
  0xb0: 'ｰー ｱア ｲイ ｳウ ｴエ ｵオ ｶカ ｷキ ｸク ｹケ ｺコ ｻサ ｼシ ｽス ｾセ ｿソ',
  0xc0: 'ﾀタ ﾁチ ﾂツ ﾃテ ﾄト ﾅナ ﾆニ ﾇヌ ﾈネ ﾉノ ﾊハ ﾋヒ ﾌフ ﾍヘ ﾎホ ﾏマ',
  0xd0: 'ﾐミ ﾑム ﾒメ ﾓモ ﾔヤ ﾕユ ﾖヨ ﾗラ ﾘリ ﾙル ﾚレ ﾛロ ﾜワ ﾝン ﾞ゛ ﾟ゜°',
};

const A00: Runs = {
  ...KANA,
  0x5c: '¥',
  0x7e: '→ ←',
  0xe0: 'α ä βß ε μµ σ ρ',
  0xe8: '√',
  0xeb: 'ˣ ¢ Ⱡ£ ñ ö',
  0xf2: 'θΘ ∞ Ω\u2126 ü Σ∑ π',
  0xfa: '千 万 円 ÷',
  0xff: '█',
};

const A02: Runs = {
  0x10: '▶ ◀ “ ” ⏫ ⏬ ● ↵↲ ↑ ↓ → ← ≤ ≥ ▲ ▼',
  0x7f: '⌂',
  0x80: 'Б Д Ж З И Й Л ПΠ У Ц Ч Ш Щ Ъ Ы Э',
  0x90: 'α ♪ ΓГ π Σ∑ σ ♬♫ τ 🔔 Θ Ω\u2126 δ ∞ ♥ ε ∩',
  0xa0: '⏸ ¡ ¢ £ ¤ ¥ ¦ § ƒ © ª « Ю Я ® ‘',
  0xb0: '° ± ² ³ ₧ µμ ¶ · ω ¹ º » ¼ ½ ¾ ¿',
  0xc0: 'À Á Â Ã Ä Å Æ Ç È É Ê Ë Ì Í Î Ï',
  0xd0: 'Ð Ñ Ò Ó Ô Õ Ö × ΦФØ Ù Ú Û Ü Ý Þ ß',
  0xe0: 'à á â ã ä å æ ç è é ê ë ì í î ï',
  0xf0: 'ð ñ ò ó ô õ ö ÷ ϕφø ù ú û ü ý þ ÿ',
};

/** Accented letters that two ROMs have at the same codes. */
const ACCENTED: Runs = {
  0x80: 'Ç ü é â ä à å ç ê ë è ï î ì Ä Å',
  0x90: 'É æ Æ ô ö ò û ù ÿ Ö Ü ñ Ñ ª º ¿',
};

const ST7066U_0B: Runs = {
  ...ACCENTED,
  0x10: '± ≡ ⎲ ⎳ ⎛⎧ ⎝⎩ ⎞⎫ ⎠⎭ ⎰ ⎱ ≈ ∫',
  0x1d: '∼ ² ³',
  0xa0: 'á í ó ú ¢ £ ¥ ₧ ƒ ¡ Ã ã Õ õ Ø ø',
  0xb0: '˙ ¨ ° ˋ ´ ½ ¼ × ÷ ≤ ≥ « » ≠ √ ‾¯',
  0xc0: '⌠ ⌡ ∞ ◸ ↵↲ ↑ ↓ → ← ┌ ┐ └ ┘ ·• ® ©',
  0xd0: '™ † § ¶ Γ Δ◿ Θ Λ Ξ Π Σ Υ Φ Ψ Ω\u2126 α',
  0xe0: 'βß γ δ ε ζ η θ ι κ λ μµ ν ξ π ρ σ',
  0xf0: 'τ υ χ ψ ω ▼ ▶ ◀',
};

const CYRILLIC: Runs = {
  0x5c: '¢',
  0x7e: '↵↲',
  0xa0: 'Б Г Ё Ж З И Й Л П У Ф Ч Ш Ъ Ы Э',
  0xb0: 'Ю Я б в г ё ж з и й к л м н п т',
  0xc0: 'ч ш ъ ы ь э ю я « »',
  0xcb: '” № ¿ ƒ £',
  0xd9: '↑ ↓',
  0xdf: '·',
  0xe0: 'Д Ц Щ д ф ц щ ´ ¨ ˜ é ç ĳ 🔔',
  0xf0: '¼ ⅓ ½ ¾',
  0xfd: '§ ¶ █',
};

/** As the project infr/tagsu read it from one display. E6h is a second ¥. */
const ST7032: Runs = {
  ...KANA,
  ...ACCENTED,
  0x5c: '¥',
  0x7e: '→ ←',
  0xe0: 'á í ó ú ¢ £',
  0xe7: '₧ ƒ ¡ Ã ã Õ õ Ø ø',
  0xf0: '˙ ¨ ° ˋ ´ ½ ¼ × ÷ ≤ ≥ « » ≠ √ ‾¯',
};

/** The codes that can be read in the VFD's datasheet, and agree with Latin-1. */
const VFD_INTERNATIONAL: Runs = {
  0xb1: '± ² ³ ´ µμ',
  0xb9: '¹ º » ¼ ½',
  0xbf: '¿',
  0xc0: 'À Á Â Ã Ä Å Æ Ç È É Ê Ë Ì Í Î Ï',
  0xd0: 'Ð Ñ Ò Ó Ô Õ Ö × Ø Ù Ú Û Ü Ý Þ ß',
  0xe0: 'à á â ã ä å æ ç è é ê ë ì í î ï',
  0xf0: 'ð ñ ò ó ô õ ö ÷ ø ù ú û ü ý þ ÿ',
};

export const ROM_TABLES: Record<RomName, RomTable> = {
  a00: { lastAscii: 0x7d, backslash: false, runs: A00 },
  a02: { lastAscii: 0x7e, backslash: true, runs: A02 },
  'st7066u-0b': { lastAscii: 0x7e, backslash: true, runs: ST7066U_0B },
  cyrillic: { lastAscii: 0x7a, backslash: false, runs: CYRILLIC },
  st7032: { lastAscii: 0x7d, backslash: false, runs: ST7032 },
  ascii: { lastAscii: 0x7d, backslash: false, runs: {} },
};

/** The codes that are certain in the VFD's own graphic fonts. */
export const VFD_TABLES = {
  international: { lastAscii: 0x7d, backslash: false, runs: VFD_INTERNATIONAL },
  katakana: { lastAscii: 0x7d, backslash: false, runs: KANA },
  mini: {
    lastAscii: 0x5f,
    backslash: false,
    runs: { 0x41: 'Aa Bb Cc Dd Ee Ff Gg Hh Ii Jj Kk Ll Mm Nn Oo Pp Qq Rr Ss Tt Uu Vv Ww Xx Yy Zz' },
  },
} satisfies Record<string, RomTable>;
