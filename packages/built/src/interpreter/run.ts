import {
  type Input,
  NO_CODE_UNITS,
  type Node,
  Registers,
  type State,
  splitChoice,
  type WrittenTrivia,
} from "@darn/combinators/internal";
import type { Span } from "@darn/errors";
import { lacks } from "../linking/fault.js";
import { factsOf, rewriteOf } from "../linking/grammar.js";
import type { Miss, Said, Wrapper } from "./misses.js";
import { type Action, between, fold, type Trail } from "./trail.js";

/**
 * So many nodes in text that is being read again cost as much fuel as one call of compiled code, which passes over most
 * alternatives for nothing.
 */
const STEPS_PER_FUEL = 16;

/** All that backtracking takes back. */
export type Place = readonly [offset: number, previousEnd: number, state: State, trail: Trail | undefined];

/** Matches one kind of node at `start`. With `wanted`, it logs what yields its value. Where it fails, it need not go back. */
export type Handler<Matched extends Node = Node> = (
  run: Run,
  node: Matched,
  scope: WrittenTrivia,
  wanted: boolean,
  start: Place,
) => boolean;

export type Of<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;

/** By the kind of node, of which only a lexed grammar has `spaced`. With `remembered`, each handler is called through that. */
export type Handlers = { readonly [Kind in Exclude<Node["kind"], "spaced">]?: Handler<Of<Kind>> } & {
  readonly remembered?: (handler: Handler, ...parts: Parameters<Handler>) => boolean;
};

/**
 * One run of the interpreter. That has the semantics of the machine without recovery, but reads nodes and not ops, and
 * recurses on the native stack. It gives up, as compiled code does, when the fuel runs out or nodes nest too deeply.
 */
export class Run extends Registers {
  trail: Trail | undefined;
  misses: Miss | undefined;
  wrapper: Wrapper | undefined;
  /** A `commit` has failed, so nothing more is tried. */
  isCut = false;
  /** The furthest offset so far. Text before it is being read again. */
  reach = 0;
  steps = 0;
  /** Without this, the run only finds out where a text fails. */
  readonly raises: boolean;
  readonly #handlers: Handlers;
  #depthLeft: number;

  constructor(input: Input, handlers: Handlers, depthLeft: number, raises: boolean) {
    super(input, NO_CODE_UNITS);
    this.offset = input.start;
    this.raises = raises;
    this.#handlers = handlers;
    this.#depthLeft = depthLeft;
  }

  here(): Place {
    return [this.offset, this.previousEnd, this.state, this.trail];
  }

  goTo(place: Place): void {
    this.offset = place[0];
    this.previousEnd = place[1];
    this.state = place[2];
    this.trail = place[3];
  }

  log(action: Action): true {
    this.trail = { action, previous: this.trail };
    return true;
  }

  miss(node: Node, said: Said = {}): false {
    const { offset, previousEnd, wrapper, misses } = this;
    if (!misses || offset >= misses.offset)
      this.misses = {
        node,
        offset,
        previousEnd,
        wrapper,
        said,
        previous: misses?.offset === offset ? misses : undefined,
      };
    return false;
  }

  /** Matches a node here. If it fails, the place is as it was. */
  match(written: Node, scope: WrittenTrivia, wanted: boolean): boolean {
    if (this.isCut) return false;
    const steps = ++this.steps;
    if (--this.#depthLeft < 0 || (this.offset < this.reach && steps % STEPS_PER_FUEL === 0 && --this.fuel < 0))
      this.giveUp();
    const start = this.here();
    const node = rewriteOf(written);
    const handler = (this.#handlers[node.kind as "end"] ?? lacks(node.kind)) as Handler;
    const remembered = this.offset < this.reach && this.#handlers.remembered;
    const ok =
      (remembered
        ? remembered(handler, this, node, scope, wanted, start)
        : handler(this, node, scope, wanted, start)) && !this.isCut;
    if (this.offset > this.reach) this.reach = this.offset;
    if (!ok) this.goTo(start);
    this.#depthLeft++;
    return ok;
  }
}

/** Builds now what has been logged since `from`, and leaves only its findings on the trail. */
export function force(run: Run, from: Trail | undefined, start: number): unknown {
  const [value, errors] = fold(between(from, run.trail));
  run.trail = from;
  if (errors.length > 0) run.log((_, findings) => findings.raise(errors, start));
  return value;
}

/** Moves past any trivia. That sees only the first state, changes none, and ends with its last token. */
export function skip(run: Run, { trivia }: WrittenTrivia): true {
  const { offset, previousEnd, state, misses } = run;
  const items = trivia ? splitChoice(trivia) : [];
  for (let index = 0; index < items.length; index++) {
    const { offset: from, trail } = run;
    run.previousEnd = from;
    run.state = run.input.state;
    if (run.match(items[index] as Node, {}, false) && run.previousEnd > from) index = -1;
    else run.trail = trail;
    if (run.trail !== trail) force(run, trail, offset);
    run.offset = run.previousEnd;
    run.isCut = false;
  }
  run.previousEnd = previousEnd;
  run.state = state;
  run.misses = misses;
  return true;
}

/** The span of a node that began at `from`, now that it has matched. */
export function spanOf(run: Run, node: Node, from: number): Span {
  const end = run.here();
  run.offset = from;
  for (const trivia of factsOf(node).leading) skip(run, { trivia });
  const { offset } = run;
  run.goTo(end);
  return run.span(offset < run.previousEnd ? offset : from);
}
