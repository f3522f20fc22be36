export const LIMITS = {
  pages: 32,
  /** On all pages together. */
  elements: 400,
  /** The characters of a text or a value. */
  text: 2048,
  mapEntries: 64,
  /** Of one stored picture, and of all together. */
  pictureDots: 128 * 128,
  allPictureDots: 32 * 128 * 64,
  /** The values that a sparkline remembers. */
  samples: 256,
  /** What a panel remembers of topics, for the designer and for the next layout. */
  heard: { topics: 256, properties: 48, depth: 4, text: 256, json: 4096 },
} as const;
