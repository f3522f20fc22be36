// Which glyphs get the controller's few CGRAM slots.

/** U+0000 to U+0007 stand for the glyphs that are pinned to those slots. */
export const isSlotName = (char: string): boolean => char.length === 1 && char < '\b';

export interface SlotRequest {
  owner: string;
  /** The lowest is served first. */
  rank: number;
  /** How many cells want it. */
  uses: number;
}

export class SlotTable {
  private readonly slots: { owner?: string; usedAt: number }[];
  private round = 0;

  constructor(count: number) {
    this.slots = Array.from({ length: count }, () => ({ usedAt: 0 }));
  }

  /**
   * The slot of each owner that gets one. `pinned` lists, by slot, the owners that never move.
   * A glyph stays where it is; a newcomer takes the slot that has been out of sight the longest.
   */
  assign(requests: readonly SlotRequest[], pinned: readonly (string | undefined)[]): Map<string, number> {
    this.round++;
    const assigned = new Map<string, number>();
    const give = (owner: string, slot: number): void => {
      assigned.set(owner, slot);
      this.slots[slot] = { owner, usedAt: this.round };
    };
    pinned.forEach((owner, slot) => owner !== undefined && give(owner, slot));

    const findSlot = (owner: string): number => this.slots.findIndex((slot) => slot.owner === owner);
    const isNew = ({ owner }: SlotRequest): number => Number(findSlot(owner) < 0);
    const winners = requests
      .filter(({ owner }) => !assigned.has(owner))
      .sort((a, b) => a.rank - b.rank || isNew(a) - isNew(b) || b.uses - a.uses)
      .slice(0, this.slots.length - assigned.size);
    const newcomers = winners.filter(isNew);
    for (const { owner } of winners) if (findSlot(owner) >= 0) give(owner, findSlot(owner));
    for (const { owner } of newcomers) {
      const oldest = Math.min(...this.slots.map(({ usedAt }) => usedAt));
      give(
        owner,
        this.slots.findIndex(({ usedAt }) => usedAt === oldest),
      );
    }
    return assigned;
  }
}
