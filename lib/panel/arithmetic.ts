export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

/** Never negative, unlike %. */
export const modulo = (value: number, length: number): number => ((value % length) + length) % length;
