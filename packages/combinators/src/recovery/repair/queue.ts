/** Things to do, the one with the fewest bits first. It is a binary heap. */
export class Queue {
  readonly #entries: { readonly bits: number; readonly task: () => void }[] = [];

  /** The bits of the next task, or infinity if there is none. */
  get least(): number {
    return this.#entries[0]?.bits ?? Infinity;
  }

  add(bits: number, task: () => void): void {
    const entries = this.#entries;
    let at = entries.length;
    for (let parent = entries[(at - 1) >> 1]; at > 0 && parent && parent.bits > bits; parent = entries[(at - 1) >> 1]) {
      entries[at] = parent;
      at = (at - 1) >> 1;
    }
    entries[at] = { bits, task };
  }

  runNext(): void {
    const entries = this.#entries;
    const [first, last] = [entries[0], entries.pop()];
    let at = 0;
    while (last && at < entries.length) {
      const left = 2 * at + 1;
      const less = (entries[left + 1]?.bits ?? Infinity) < (entries[left]?.bits ?? Infinity) ? left + 1 : left;
      const child = entries[less];
      const sinks = child !== undefined && child.bits < last.bits;
      entries[at] = sinks ? child : last;
      at = sinks ? less : Infinity;
    }
    first?.task();
  }
}
