/** A 20x4 screen in which every cell differs from the screen before. */
export const makeScreen = (n: number): string[] =>
  [0, 1, 2, 3].map((row) =>
    Array.from({ length: 20 }, (_, column) => String.fromCharCode(97 + ((n + 7 * row + column) % 26))).join(''),
  );

export const drawPicture = (isLit: (x: number, y: number) => boolean, height = 32): string[] =>
  Array.from({ length: height }, (_, y) => Array.from({ length: 128 }, (_, x) => (isLit(x, y) ? '#' : '.')).join(''));

/** A picture with no even areas, about half of which differs from the picture before. */
export const drawSpeckles = (n: number, height?: number): string[] =>
  drawPicture((x, y) => (Math.imul((x + 1) * (y + 3) + 131 * n, 0x9e3779b1) & 0x10000) !== 0, height);
