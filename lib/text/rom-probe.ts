/** The codes that "Which ROM?" puts on the glass: every pair of known ROMs differs in most of them. */
export const ROM_PROBE_CODES: readonly number[] = [0x5c, 0xb1, 0xb2, 0xc4, 0xe0, 0xe4, 0xf0, 0xf6];
