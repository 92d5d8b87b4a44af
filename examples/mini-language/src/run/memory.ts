import { catalogue } from "../catalogue/catalogue.js";
import { grouped } from "../catalogue/entry.js";
import { MAX_LENGTH, MAX_MEMORY_CELLS } from "../limits.js";
import { Fault } from "./fault.js";
import { LongString, plain, type Value } from "./values.js";

/** What an array or a string costs besides its items or characters. */
const OVERHEAD_CELLS = 16;

/** How much may be allocated between two counts of what is held. */
const CELLS_BETWEEN_COUNTS = MAX_MEMORY_CELLS / 2;

/** Stops a program with a run-time error before its data can exhaust the host. */
export class Memory {
  readonly #roots: () => Iterable<Value | undefined>;
  #allocated = 0;

  /** `roots` gives all the values that the program can still reach directly. */
  constructor(roots: () => Iterable<Value | undefined>) {
    this.#roots = roots;
  }

  /** Accounts for a new array or string. */
  allocate(what: "array" | "string", length: number): void {
    this.grow(what, length, length + OVERHEAD_CELLS);
  }

  /** Accounts for `cells` more, which bring an array or a string to `length`. */
  grow(what: "array" | "string", length: number, cells: number): void {
    if (length > MAX_LENGTH) throw tooLarge(`the ${what}`, `this would be more than ${grouped(MAX_LENGTH)} long`);
    this.#allocated += cells;
    if (this.#allocated < CELLS_BETWEEN_COUNTS) return;
    this.#allocated = 0;
    if (!holdsTooMuch(this.#roots())) return;
    throw tooLarge("the program's data", `by now it holds more than ${grouped(MAX_MEMORY_CELLS)} items and characters`);
  }
}

function tooLarge(what: string, label: string): Fault {
  return new Fault(catalogue.create("E0406", { what }), label);
}

function holdsTooMuch(roots: Iterable<Value | undefined>): boolean {
  const arrays = new Set<(Value | undefined)[]>();
  const longStrings = new Set<LongString>();
  // Other strings have no identity. One that equals the last of its length costs nothing, and is replaced by that.
  const lastByLength = new Map<number, string>();
  let cells = 0;
  const exceeds = (values: (Value | undefined)[]): boolean => {
    for (const [index, value] of values.entries()) {
      if (typeof value === "string") {
        const last = lastByLength.get(value.length);
        if (last === value) {
          values[index] = last;
          continue;
        }
        lastByLength.set(value.length, value);
      } else if (Array.isArray(value) && !arrays.has(value)) arrays.add(value);
      else if (value instanceof LongString && !longStrings.has(value)) longStrings.add(value);
      else continue;
      cells += plain(value).length + OVERHEAD_CELLS;
      if (cells > MAX_MEMORY_CELLS) return true;
    }
    return false;
  };
  if (exceeds([...roots])) return true;
  for (const array of arrays) {
    const isFlat = typeof array[0] === "number" || typeof array[0] === "boolean";
    if (!isFlat && exceeds(array)) return true;
  }
  return false;
}
