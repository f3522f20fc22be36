/** Gives turns on a bus, first come first served. */
export class Queue {
  private last = Promise.resolve();

  /** Resolves when the turn begins, with the function that ends it. */
  turn(): Promise<() => void> {
    const previous = this.last;
    return new Promise((begin) => {
      this.last = new Promise((end) => void previous.then(() => begin(end)));
    });
  }
}
