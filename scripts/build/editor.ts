import type { Output } from './outputs';

export function buildEditor(): Promise<Output[]> {
  return Promise.resolve([]);
}
