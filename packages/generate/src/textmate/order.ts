import { cached, child, Empty, findWrapper, type Group, isTerminal, type Op, unwrap } from "@darn/combinators/internal";

/** What a highlighter takes in one step: a terminal, or a pair of brackets with all between them. */
export type Unit = Op | Group;

/** What may follow what, directly inside one pair of brackets or outside all. */
export interface Order<Item> {
  /** What may come first, and what may follow each item, in the order in which the grammar tries them. */
  readonly first: ReadonlySet<Item>;
  readonly after: ReadonlyMap<Item, ReadonlySet<Item>>;
}

const isGroup = (unit: Unit): unit is Group => "opener" in unit;

/** Works out the order of a grammar's tokens. `itemOf` gives one item for all the units that look alike. */
export class Orders<Item> {
  readonly #itemOf: (unit: Unit) => Item;
  readonly #isBrackets: (group: Group) => boolean;
  readonly #firsts = new Map<Unit, ReadonlySet<Item>>();
  readonly #lasts = new Map<Unit, ReadonlySet<Item>>();

  constructor(itemOf: (unit: Unit) => Item, isBrackets: (group: Group) => boolean) {
    this.#itemOf = itemOf;
    this.#isBrackets = isBrackets;
  }

  /** The order in a text that is any one of some sequences. */
  within(sequences: readonly (readonly Op[])[]): Order<Item> {
    const after = new Map<Item, Set<Item>>();
    const link = (before: Unit, following: readonly Unit[]): void => {
      const next = leading(following).flatMap((unit) => [...this.#edge(unit, 0)]);
      for (const item of this.#edge(before, -1)) {
        const own = cached(after, item, () => new Set());
        for (const other of next) own.add(other);
      }
    };
    const linkAll = (units: readonly Unit[]): void => {
      for (const [index, unit] of units.entries()) link(unit, units.slice(index + 1));
    };
    for (const sequence of sequences) linkAll(sequence);
    const reached = new Set<Unit>(sequences.flat());
    for (const unit of reached) {
      const parts = this.#partsOf(unit);
      for (const part of parts) reached.add(part);
      if (isGroup(unit) || parts.length === 0) continue;
      if (unit.kind === "seq") linkAll(parts);
      if (unit.kind === "repeat" && unit.node.max > 1) linkAll([...parts, child(unit)]);
    }
    return { first: new Set(sequences.flatMap(leading).flatMap((unit) => [...this.#edge(unit, 0)])), after };
  }

  /** The items that a unit may start (0) or end (-1) with. */
  #edge(whole: Unit, edge: 0 | -1): ReadonlySet<Item> {
    return cached(edge === 0 ? this.#firsts : this.#lasts, whole, () => {
      const items = new Set<Item>();
      const seen = new Set<Unit>();
      for (const pending = [whole]; pending.length > 0; ) {
        const unit = pending.pop() as Unit;
        if (seen.has(unit)) continue;
        seen.add(unit);
        if (isGroup(unit) || isToken(unit)) {
          items.add(this.#itemOf(unit));
          continue;
        }
        const parts = this.#partsOf(unit);
        const inOrder = unit.kind === "seq" || (unit.kind === "repeat" && (edge === 0 || !unit.node.trailing));
        const isBackwards = edge === -1 && unit.kind === "seq";
        pending.push(...(inOrder ? leading(isBackwards ? parts.toReversed() : parts) : parts).toReversed());
      }
      return items;
    });
  }

  #partsOf(unit: Unit): readonly Unit[] {
    if (isGroup(unit) || isToken(unit) || unit.kind === "lookahead" || unit.kind === "mistake") return [];
    const groups = unit.kind === "seq" ? unit.groups.filter(this.#isBrackets) : [];
    return unit.children.flatMap((item, index): Unit | [] => {
      const group = groups.find(({ open, close }) => open <= index && index <= close);
      return !group ? item : index === group.open ? group : [];
    });
  }
}

/** A terminal with the wrappers around it, among which may be its label and its filter. */
function isToken(op: Op): boolean {
  const inner = unwrap(op);
  if (inner.kind === "custom") return !inner.node.zeroWidth || inner.node.startsLine === true;
  return isTerminal(inner) && inner.kind !== "end";
}

/** A guard for the start of a line counts as the line break that it stands for. */
function isSolid(op: Op): boolean {
  const inner = unwrap(op);
  if (op.empty === Empty.Never || (inner.kind === "custom" && inner.node.startsLine)) return true;
  if (findWrapper(op, "rule")) return false;
  return inner.kind === "choice" ? inner.children.every(isSolid) : inner.kind === "seq" && inner.children.some(isSolid);
}

/** The units up to the first that must take some text. */
function leading<Part extends Unit>(units: readonly Part[]): readonly Part[] {
  const solid = units.findIndex((unit) => isGroup(unit) || isSolid(unit));
  return solid < 0 ? units : units.slice(0, solid + 1);
}
