import { BREAKS, type Token } from "./reader.js";

/** How many tokens before it a token's probability depends on. Stored statistics depend on this. */
export const HISTORY = 3;

/** How often each outcome was seen in one context, with the contexts that reach one token further back. */
export class Tally {
  total = 0;
  readonly outcomes = new Map<number, number>();
  longer: Map<number | string, Tally> | undefined;

  add(outcome: number, count: number): this {
    this.total += count;
    this.outcomes.set(outcome, (this.outcomes.get(outcome) ?? 0) + count);
    return this;
  }

  within(context: number | string): Tally {
    this.longer ??= new Map();
    let tally = this.longer.get(context);
    if (!tally) {
      tally = new Tally();
      this.longer.set(context, tally);
    }
    return tally;
  }
}

/** What stands just before a token, as one number: a kind of token, and the break after it. */
export const contextOf = (token: Token): number => (token.previous?.kind.id ?? 0) * BREAKS + token.break;

/** The contexts of a token, the nearest first, as far back as the text is valid. */
export function contextsOf(token: Token): number[] {
  const contexts: number[] = [];
  for (let at: Token | undefined = token; at && at.run > 0 && contexts.length < HISTORY; at = at.previous) {
    contexts.push(contextOf(at));
  }
  return contexts;
}

/** What some valid texts say about which token, and which line break, comes next. */
export class Counts {
  readonly kinds = new Tally();
  readonly breaks = new Tally();
  /** What follows each name: a kind and a break, as in a context. */
  readonly names = new Tally();
  /** How many items the brackets after each name hold. Only samples have these. */
  readonly calls = new Tally();

  addToken(token: Token): void {
    if (token.run > 0) this.addRun(contextsOf(token), token.kind.id, 1);
    const name = token.previous?.name;
    if (name === undefined) return;
    // A name is known even where what follows it is wrong.
    this.names.within(name).add(token.run > 0 ? token.kind.id * BREAKS + token.break : -1, 1);
  }

  addRun(contexts: readonly number[], kind: number, count: number): void {
    const [nearest = 0] = contexts;
    let kinds = this.kinds.add(kind, count);
    let breaks = this.breaks.add(nearest % BREAKS, count);
    for (const [index, context] of contexts.entries()) {
      kinds = kinds.within(context).add(kind, count);
      breaks = breaks.within(index === 0 ? Math.floor(context / BREAKS) : context).add(nearest % BREAKS, count);
    }
  }
}
