import type { BrokenParse } from "../../broken-parse.js";
import { SMALL_GRAMMAR_KINDS } from "../../budget.js";
import { SET } from "./set.js";
import { TABLE } from "./table.js";

export type Table = Readonly<Record<string, Readonly<Record<string, number>>>>;

/** The table again, since maps are quicker to look up in, and with its columns of counts as numbers. */
const costs = new Map<string, Map<string | number, number>>();

/** The fitting tool tries other tables. */
export function useTable(table: Table): void {
  costs.clear();
  for (const [row, columns] of Object.entries({ ...table, ...SET })) {
    costs.set(
      row,
      new Map(Object.entries(columns).map(([column, bits]) => [/^\d+$/.test(column) ? Number(column) : column, bits])),
    );
  }
}

/** A fact about a repair, by its place in the table, and how many times it holds. */
export interface Item {
  readonly row: string;
  readonly column: string | number;
  readonly amount: number;
  readonly bits: number;
}

/** Adds up what facts cost. It keeps the facts themselves only for those who want to read them. */
export class Bill {
  bits = 0;
  readonly #items: Map<string, Item> | undefined;

  constructor(itemised = false) {
    if (costs.size === 0) useTable(TABLE);
    this.#items = itemised ? new Map() : undefined;
  }

  /** An amount of `true` is once, and one of `false` is not at all. */
  add(row: string, column: string | number, amount: number | boolean = 1): this {
    if (amount === false || amount === 0) return this;
    const times = amount === true ? 1 : amount;
    const bits = times * (costs.get(row)?.get(column) ?? 0);
    this.bits += bits;
    if (this.#items) this.#itemise({ row, column, amount: times, bits });
    return this;
  }

  /** Lets `bill` add its facts, or adds what they came to the last time. */
  remember<Key>(sums: Map<Key, number>, key: Key, bill: () => void): this {
    const { bits } = this;
    const known = this.#items ? undefined : sums.get(key);
    if (known === undefined) bill();
    else this.bits += known;
    if (known === undefined) sums.set(key, this.bits - bits);
    return this;
  }

  get items(): Item[] {
    return [...(this.#items?.values() ?? [])].filter(({ amount }) => Math.abs(amount) > 1e-9);
  }

  #itemise(item: Item): void {
    const key = `${item.row}: ${item.column}`;
    const { amount = 0, bits = 0 } = this.#items?.get(key) ?? {};
    this.#items?.set(key, { ...item, amount: item.amount + amount, bits: item.bits + bits });
  }
}

const BANDS = [0, 1, 2, 3, 3, 3, 6, 6, 6, 6, 6, 6, 12];

/** A count as a column of the table: 0, 1, 2, or the start of a band that is as wide as all before it. */
export const bandOf = (count: number): number => BANDS[count] ?? (count < 24 ? 12 : 24);

/** The fewer kinds of token a grammar has, the fewer slips can be made in it. */
export const fewness = ({ vocabulary }: BrokenParse): number =>
  Math.min(1, SMALL_GRAMMAR_KINDS / vocabulary.kinds.length);
