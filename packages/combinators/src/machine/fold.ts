import type { ErrorNode } from "@darn/errors";
import type { Op, OpOf } from "../analysis/op.js";
import type { Session } from "./state.js";
import { HOLE, type Known } from "./trail.js";

export interface Folded {
  /** One value if the op that logged the entries is wanted, and none otherwise. */
  readonly values: unknown[];
  readonly errors: ErrorNode[];
  /** The last value is a placeholder, which the input never held. */
  readonly isMadeUp: boolean;
}

/** Builds the values of the entries after `from` and up to `to`, running their callbacks, with no recursion. */
export function fold(session: Session, from: number, to: number): Folded {
  const { trail } = session;
  const entries = trail.between(from, to);
  const folding = new Folding(session);
  for (let index = entries.length - 1; index >= 0; index--) {
    const entry = entries[index] as number;
    const subject = trail.subject(entry);
    if (subject.kind === "known") folding.add(subject, trail.start(entry));
    else if (subject.kind !== "splice" && subject.kind !== "lexeme") {
      folding.apply(subject, trail.start(entry), trail.end(entry));
    }
  }
  return folding;
}

class Folding implements Folded {
  readonly values: unknown[] = [];
  readonly errors: ErrorNode[] = [];
  /** For each error, the start of the parser that raised it. */
  readonly #errorStarts: number[] = [];
  readonly #session: Session;
  isMadeUp = false;

  constructor(session: Session) {
    this.#session = session;
  }

  add({ values, errors, isMadeUp = false }: Known, start: number): void {
    if (values.length > 0) this.isMadeUp = isMadeUp;
    for (const value of values) this.values.push(value);
    this.#raise(errors, start);
  }

  apply(op: Op, start: number, end: number): void {
    if (op.kind === "context") this.#enclose(op, start, end);
    else if (op.kind === "validate") this.#validate(op, start, end);
    else if (op.kind === "filter") this.#filter(op, start, end);
    else this.values.push(this.#valueOf(op, start, end));
  }

  #valueOf(op: Op, start: number, end: number): unknown {
    const { values } = this;
    if (op.kind === "map") {
      const value = values.pop();
      const { apply } = op.node;
      return value === HOLE ? HOLE : apply(value, this.#session.span(start, end));
    }
    this.isMadeUp = false;
    switch (op.kind) {
      case "regex":
      case "matchedText":
        return this.#session.input.slice(start, end);
      case "text":
        return op.node.text;
      case "constant":
        return op.node.value;
      case "seq":
        return shape(op, this.#take(op.node.kept.length));
      case "repeat":
        return absorb(this.#take(start), op.node.min);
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

  #filter(op: OpOf<"filter">, start: number, end: number): void {
    const value = this.values.pop();
    const { test } = op.node;
    if (op.wanted) this.values.push(value !== HOLE && test(value, this.#session.span(start, end)) ? value : HOLE);
  }

  #validate(op: OpOf<"validate">, start: number, end: number): void {
    const value = op.wanted ? this.values.at(-1) : this.values.pop();
    if (value === HOLE || this.isMadeUp) return;
    const errors = op.node.check(value, this.#session.span(start, end), this.#session.input);
    if (errors) this.#raise(errors, start);
  }

  #raise(errors: readonly ErrorNode[], start: number): void {
    for (const error of errors) {
      this.errors.push(error);
      this.#errorStarts.push(start);
    }
  }

  /** Gives the errors raised inside a context their innermost context. */
  #enclose(op: OpOf<"context">, start: number, end: number): void {
    const { errors } = this;
    for (let index = errors.length - 1; index >= 0 && (this.#errorStarts[index] as number) >= start; index--) {
      const error = errors[index] as ErrorNode;
      if (error.kind === "context") continue;
      const span = this.#session.span(start, Math.min(end, start + 1));
      errors[index] = { kind: "context", name: op.node.name, span, children: [error] };
    }
  }
}

function shape(op: OpOf<"seq">, items: unknown[]): unknown {
  if (items.includes(HOLE)) return HOLE;
  const names = op.node.shape;
  if (typeof names === "string") return items;
  // Assigning is several times faster, but would set the prototype for this one name.
  if (names.includes("__proto__")) return Object.fromEntries(names.map((name, index) => [name, items[index]]));
  const record: Record<string, unknown> = {};
  for (let index = 0; index < names.length; index++) record[names[index] as string] = items[index];
  return record;
}

/** A list drops its holes, unless that leaves fewer items than its callbacks may count on. */
function absorb(items: unknown[], min: number): unknown {
  if (!items.includes(HOLE)) return items;
  const real = items.filter((item) => item !== HOLE);
  return real.length < min ? HOLE : real;
}
