import type { Role } from "../../../analysis/roles.js";
import { EDGE, type Kind, UNKNOWN } from "../../../diagnosis/vocabulary.js";
import { WEIGHTS } from "./weights.js";

/** Something that can be true of a repair, by the index of its weight. */
export type Fact = number & { readonly isFact: true };

type Facts<Tree> = { readonly [Name in keyof Tree]: Tree[Name] extends number ? Fact : Facts<Tree[Name]> };

function numbered<Tree extends object>(tree: Tree, counter = { next: 0 }): Facts<Tree> {
  const entries = Object.entries(tree).map(([name, value]) => [
    name,
    typeof value === "number" ? counter.next++ : numbered(value, counter),
  ]);
  return Object.fromEntries(entries);
}

const leavesOf = (tree: object): number[] =>
  Object.values(tree).flatMap((value) => (typeof value === "number" ? value : leavesOf(value)));

/** The facts have the shape of their weights, so one that is misspelt or has no weight does not compile. */
export const FACT: Facts<typeof WEIGHTS> = /* @__PURE__ */ numbered(WEIGHTS);

/** The weight of each fact. */
export const FITTED: readonly number[] = /* @__PURE__ */ leavesOf(WEIGHTS);

/** How surprising some facts are together, in bits. Less is likelier. */
export class Score {
  bits = 0;
  /** How often each fact holds. It is kept only for those who want to read it. */
  readonly facts: Map<Fact, number> | undefined;
  readonly #weights: readonly number[];

  constructor(weights: readonly number[], keepsFacts: boolean) {
    this.#weights = weights;
    this.facts = keepsFacts ? new Map() : undefined;
  }

  /** An amount of `true` is once, and one of `false` is not at all. */
  add(fact: Fact, amount: number | boolean = 1): this {
    if (!amount) return this;
    this.bits += Number(amount) * (this.#weights[fact] as number);
    this.facts?.set(fact, (this.facts.get(fact) ?? 0) + Number(amount));
    return this;
  }

  include(other: Score, times = 1): this {
    if (!other.facts) this.bits += times * other.bits;
    else for (const [fact, amount] of other.facts) this.add(fact, times * amount);
    return this;
  }
}

/** What the score knows a token by: its role, and for a value, its kind. */
export type Sort = Exclude<Role, "value"> | Kind["value"] | "unknown" | "edge";

export function sortOf(kind: Kind, role: Role | "unknown" = kind.role): Sort {
  if (kind.id === EDGE) return "edge";
  return role !== "value" ? role : kind.id === UNKNOWN ? "unknown" : kind.value;
}

const BANDS = [0, 1, 2, 3, 3, 3, 6, 6, 6, 6, 6, 6] as const;

/** A count as 0, 1, 2, or the start of a band that is as wide as all before it. */
export const bandOf = (count: number): 0 | 1 | 2 | 3 | 6 | 12 | 24 => BANDS[count] ?? (count < 24 ? 12 : 24);
