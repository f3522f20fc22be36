/** The id of the node that a part of the scene leaves with. */
export type Owner = string;
export const NOBODY: Owner = '';

/** What a cell or dot remembers of the message that last drew it. */
export interface Mark {
  owner: Owner;
  /** Rises with each message, so that one that is slow to decode can slip in under newer ones. */
  order: number;
  /** The dot that a text was placed at: the next text there replaces it. */
  anchor?: string;
  /** On the cells of one number that was typed across the edge of the glass. */
  isNumber?: true;
}

export const mayCover = (mark: Mark, under: Mark | undefined): boolean => !under || under.order <= mark.order;

/** Keeps the order, so that what was drawn over does not come back. */
export const disown = ({ order }: Mark): Mark => ({ owner: NOBODY, order });
