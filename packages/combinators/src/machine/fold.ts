import type { ErrorNode, Span } from "@darn/errors";
import type { Op, OpOf } from "../analysis/op.js";
import { shaped } from "../graph/build.js";
import { cached } from "../graph/cached.js";
import type { Node, Folding as Offered } from "../graph/node.js";
import { Findings } from "./findings.js";
import type { Session } from "./state.js";
import { HOLE, type Known, SPLICE } from "./trail.js";

export interface Folded {
  /** One value if the op that logged the entries is wanted, and none otherwise. */
  readonly values: unknown[];
  readonly errors: ErrorNode[];
  /** The last value is a placeholder, which the input never held. */
  readonly isMadeUp: boolean;
}

/** Builds the values of the entries after `from` and up to `to`, running their callbacks, with no recursion. */
export const fold = (session: Session, from: number, to: number): Folded =>
  foldEntries(session, session.trail.between(from, to), undefined);

/** The values of long splices, by their last entry and then by the one before their first. */
export type Previews = Map<number, Map<number, readonly unknown[]>>;

/** A splice over fewer entries of the trail is built anew each time. */
const MIN_PREVIEWED_ENTRIES = 500;

/**
 * A value for a filter to test, if the entries hold a long splice. Where a filter fails at each level of a nest, each
 * would build all that is below it. So previews share those parts, and are never what a parse yields.
 */
export function preview(session: Session, from: number, to: number, previews: Previews): Folded | undefined {
  const { trail } = session;
  const isLong = (splice: number): boolean => trail.end(splice) - trail.start(splice) > MIN_PREVIEWED_ENTRIES;
  const valuesOf = (splice: number): readonly unknown[] | undefined =>
    previews.get(trail.end(splice))?.get(trail.start(splice));
  const entries = trail.between(from, to, isLong);
  const splices = Array.from(entries).filter((entry) => trail.subject(entry) === SPLICE);
  for (const splice of splices.filter((entry) => !valuesOf(entry))) {
    const inside = trail.between(trail.start(splice), trail.end(splice), (entry) => valuesOf(entry) !== undefined);
    const { values } = foldEntries(session, inside, valuesOf);
    cached(previews, trail.end(splice), () => new Map()).set(trail.start(splice), values);
  }
  return splices.length > 0 ? foldEntries(session, entries, valuesOf) : undefined;
}

function foldEntries(
  session: Session,
  entries: ArrayLike<number>,
  valuesOf: ((splice: number) => readonly unknown[] | undefined) | undefined,
): Folded {
  const { trail } = session;
  const folding = new Folding(session);
  for (let index = entries.length - 1; index >= 0; index--) {
    const entry = entries[index] as number;
    const subject = trail.subject(entry);
    if (subject.kind === "known") folding.add(subject, trail.start(entry));
    else if (subject.kind === "stretch") folding.values.push(new Items(subject.stretch.values()));
    else if (subject.kind === "splice") folding.add({ kind: "known", values: valuesOf?.(entry) ?? [], errors: [] }, 0);
    else if (subject.kind !== "reading") folding.apply(subject, trail.start(entry), trail.end(entry));
  }
  return folding;
}

/** The values of a stretch, which wait for their list as one. */
class Items {
  readonly values: readonly unknown[];

  constructor(values: readonly unknown[]) {
    this.values = values;
  }
}

class Folding implements Folded, Offered {
  readonly values: unknown[] = [];
  readonly #findings = new Findings();
  readonly errors: ErrorNode[] = this.#findings.errors;
  readonly #session: Session;
  readonly input: string;
  readonly hole: unknown = HOLE;
  isMadeUp = false;

  constructor(session: Session) {
    this.#session = session;
    this.input = session.input;
  }

  raise(errors: readonly ErrorNode[], start: number): void {
    this.#findings.raise(errors, start);
  }

  reread(node: Node, text: string, { start, end }: Span): unknown {
    const read = this.#session.reread(node, text, Math.max(start, end - text.length));
    if (read) this.raise(read.errors, start);
    return read ? read.value : HOLE;
  }

  add({ values, errors, isMadeUp = false }: Known, start: number): void {
    if (values.length > 0) this.isMadeUp = isMadeUp;
    for (const value of values) this.values.push(value);
    this.#findings.raise(errors, start);
  }

  apply(op: Op, start: number, end: number): void {
    if (op.kind === "context") this.#findings.enclose(op.node.name, this.#session.span(start, end));
    else if (op.kind === "validate") this.#validate(op, start, end);
    else if (op.kind === "filter") this.#filter(op, start, end);
    else this.values.push(this.#valueOf(op, start, end));
  }

  #valueOf(op: Op, start: number, end: number): unknown {
    const { values } = this;
    if (op.kind === "map") {
      const value = values.pop();
      if (value === HOLE) return HOLE;
      const { apply, folds } = op.node;
      const span = this.#session.span(start, end);
      return folds ? apply(value, span, this) : apply(value, span);
    }
    this.isMadeUp = false;
    switch (op.kind) {
      case "regex":
      case "token":
      case "matchedText":
        return this.#session.input.slice(start, end);
      case "text":
        return op.node.text;
      case "constant":
        return op.node.value;
      case "seq": {
        const items = this.#take(op.node.kept.length);
        return items.includes(HOLE) ? HOLE : shaped(op.node.shape, items);
      }
      case "spaced": {
        const items = this.#take(2);
        return items.includes(HOLE) ? HOLE : items;
      }
      case "repeat":
        return absorb(this.#takeItems(start), op.node.min);
      case "optional": {
        const value = start === 0 ? HOLE : values.pop();
        return value === HOLE ? op.node.fallback : value;
      }
      case "placeholder": {
        const value = values.pop();
        this.isMadeUp = value === HOLE;
        return value === HOLE ? op.node.make(this.#session.span(start, end)) : value;
      }
      default:
        return undefined;
    }
  }

  #take(count: number): unknown[] {
    const items = new Array<unknown>(count);
    for (let index = count - 1; index >= 0; index--) items[index] = this.values.pop();
    return items;
  }

  #takeItems(count: number): unknown[] {
    const items = new Array<unknown>(count);
    for (let left = count; left > 0; ) {
      const top = this.values.pop();
      if (top instanceof Items)
        for (let index = top.values.length - 1; index >= 0; index--) items[--left] = top.values[index];
      else items[--left] = top;
    }
    return items;
  }

  #filter(op: OpOf<"filter">, start: number, end: number): void {
    const value = this.values.pop();
    const { test } = op.node;
    if (op.wanted) this.values.push(value !== HOLE && test(value, this.#session.span(start, end)) ? value : HOLE);
  }

  #validate(op: OpOf<"validate">, start: number, end: number): void {
    const value = op.wanted ? this.values.at(-1) : this.values.pop();
    if (value === HOLE || this.isMadeUp) return;
    const errors = op.node.check(value, this.#session.span(start, end), this.#session.input);
    if (errors) this.#findings.raise(errors, start);
  }
}

/** A list drops its holes, unless that leaves fewer items than its callbacks may count on. */
function absorb(items: unknown[], min: number): unknown {
  if (!items.includes(HOLE)) return items;
  const real = items.filter((item) => item !== HOLE);
  return real.length < min ? HOLE : real;
}
