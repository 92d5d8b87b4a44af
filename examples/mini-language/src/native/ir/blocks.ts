import { Names } from "./spelling.js";

/** The body of one function: instructions in basic blocks. Values and labels are passed about with their `%`. */
export class Blocks {
  readonly #names = new Names();
  readonly #slots: string[] = [];
  readonly #lines: string[] = [];
  /** The blocks that end the program with an error. They come last, out of the reader's way. */
  readonly #failures: string[] = [];
  readonly #targets = new Set<string>();
  #current: string | undefined = this.name("entry");
  #valueCount = 0;

  /** The label of the block that is being written. After a jump there is none, until the next `start`. */
  get current(): string | undefined {
    return this.#current;
  }

  get valueCount(): number {
    return this.#valueCount;
  }

  /** A new name for a value or a label. */
  name(wanted: string): string {
    return `%${this.#names.take(wanted)}`;
  }

  /** Room in the frame. It is made at the entry, so that a loop does not make it again. */
  slot(wanted: string, type: string, initial?: string): string {
    const name = this.name(wanted);
    this.#valueCount++;
    this.#slots.push(`  ${name} = alloca ${type}`);
    if (initial) this.#slots.push(`  store ${type} ${initial}, ptr ${name}`);
    return name;
  }

  add(instruction: string): void {
    this.#lines.push(`  ${instruction}`);
  }

  /** Adds an instruction that has a result, and gives that. */
  value(wanted: string, instruction: string): string {
    const name = this.name(wanted);
    this.#valueCount++;
    this.add(`${name} = ${instruction}`);
    return name;
  }

  /** Ends the current block, if there is one. */
  end(terminator: string): void {
    if (this.#current) this.add(terminator);
    this.#current = undefined;
  }

  jump(label: string): void {
    if (this.#current) this.#targets.add(label);
    this.end(`br label ${label}`);
  }

  branch(condition: string, ifTrue: string, ifFalse: string): void {
    this.#targets.add(ifTrue).add(ifFalse);
    this.end(`br i1 ${condition}, label ${ifTrue}, label ${ifFalse}`);
  }

  /** Goes on at a label, which the current block falls into. If nothing leads there, no block is current. */
  start(label: string): void {
    this.jump(label);
    if (!this.#targets.has(label)) return;
    this.#lines.push(`${label.slice(1)}:`);
    this.#current = label;
  }

  /** Goes on only if `condition` is false. Otherwise `call`, which does not return, is made in a block of its own. */
  failIf(condition: string, wanted: string, call: string): void {
    const [failure, rest] = [this.name(wanted), this.name("ok")];
    this.#failures.push(`${failure.slice(1)}:`, `  ${call}`, "  unreachable");
    this.branch(condition, failure, rest);
    this.start(rest);
  }

  lines(): string[] {
    return ["entry:", ...this.#slots, ...this.#lines, ...this.#failures];
  }
}
