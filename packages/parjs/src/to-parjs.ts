import { choice, type Infer, type ParserLike, seq, text } from "@darn/combinators";
import {
  engineFor,
  type Job,
  jobOf,
  Machine,
  type Node,
  nodeOf,
  parserOf,
  type State,
} from "@darn/combinators/internal";
import { type ErrorNode, type ErrorTree, isError, plainText, report } from "@darn/errors";
import type { Parjser } from "parjs";
import { ParjserBase, type ParsingState } from "parjs/internal";
import { firstError } from "./failure.js";
import { type Ledger, lastStops, ledgers, openLedger, type Stop, stopsByEntry, WARNINGS } from "./ledger.js";
import { UNNAMED } from "./reasons.js";
import { type ScanCache, withScanCache } from "./scan-cache.js";
import { userStateIn, withUserState, writeBack } from "./user-state.js";

const wholeState = parserOf<State>({
  kind: "custom",
  zeroWidth: true,
  scan: ({ offset, state }) => ({ ok: true, end: offset, value: state, state }),
});

/**
 * A parjs parser that runs a Darn grammar at parjs's position, without recovery. It fails softly if no token matched,
 * and hard after one did, after a `commit`, and on an error from `.validate`; `parjsErrors` gives the whole error.
 * Warnings are added to the array `darnWarnings` of the user state. The grammar sees that state as `parjsState`.
 *
 * @example toParjs(list).pipe(manySepBy(";")).parse("[1];[2]")
 */
export function toParjs<P extends ParserLike>(parser: P): Parjser<Infer<P>> {
  return new DarnParjser(parser);
}

/** parjs clones a parser by its public fields, so this class has no private ones. */
class DarnParjser<T> extends ParjserBase<T> {
  readonly type = "darn";
  expecting: string;
  readonly grammar: Grammar;

  constructor(parser: ParserLike) {
    super();
    this.grammar = new Grammar(parser);
    this.expecting = this.grammar.expecting;
  }

  override apply(ps: ParsingState): void {
    super.apply(ps);
    const entry = ps.stack.at(-1);
    const stop = lastStops().get(ps.userState);
    const renamed = ps.isSoft && this.expecting !== this.grammar.expecting;
    if (!ps.isOk && entry && stop && !renamed) stopsByEntry().set(entry, stop);
  }

  protected _apply(ps: ParsingState): void {
    const { grammar } = this;
    const { input, position: start, userState } = ps;
    const ledger = ledgers().get(ps) ?? openLedger(ps);
    const job: Job = { ...jobOf(input, { recovery: "none" }), start, state: withUserState(ledger.state, userState) };
    const cache: ScanCache = new Map();
    const { result, end } = withScanCache(cache, () => engineFor(grammar.attempt, false).parse(job));
    const match = result.value as [T, State] | undefined;
    const errors = (): ErrorTree => withScanCache(cache, () => grammar.errors(job));
    if (match) {
      const [value, state] = match;
      writeBack(userState, userStateIn(state));
      ledger.state = state;
      keepWarnings(ps, ledger, result.errors);
      leave(ps, "OK", { position: end, reason: undefined, errors });
      ps.value = value;
    } else if (result.status === "failed") failHard(ps, result.errors);
    else if (withScanCache(cache, () => grammar.matchesToken(job))) failHard(ps, errors());
    else {
      const reason = this.expecting === grammar.expecting ? grammar.softReason : this.expecting;
      leave(ps, "Soft", { position: start, reason, errors });
    }
  }
}

class Grammar {
  /** Yields the value and the state, or nothing after a failure that backtracks, which is thus never diagnosed. */
  readonly attempt: Node;
  /** Known without a look into `lazy`: parjs reads it while rules are still being defined. */
  readonly expecting: string;
  /** Always fails, with the furthest failure of the grammar. */
  readonly #failing: Node;
  #softReason: string | undefined;

  constructor(parser: ParserLike) {
    this.attempt = nodeOf(choice(seq(parser, wholeState), text("").to(undefined)));
    this.#failing = nodeOf(seq(parser, choice()));
    this.expecting = expectingOf(nodeOf(parser));
  }

  errors(job: Job): ErrorTree {
    return engineFor(this.#failing, false).parse(job).result.errors;
  }

  matchesToken(job: Job): boolean {
    const { written: program } = engineFor(this.attempt, false);
    const machine = new Machine(program, job.text, job);
    return machine.run(machine.startAt(program.root, job.start, job.state)).latest.place.previousEnd > job.start;
  }

  /** What the grammar can start with, in parjs's manner. */
  get softReason(): string {
    if (this.#softReason === undefined) {
      const wording = {
        expectedFound: (expected: string) => `expecting ${expected}`,
        unexpected: () => this.expecting,
      };
      const [diagnostic] = report(this.errors(jobOf("", { recovery: "none" })), { wording });
      this.#softReason = diagnostic ? plainText(diagnostic.message) : this.expecting;
    }
    return this.#softReason;
  }
}

function expectingOf(node: Node): string {
  if (node.kind === "text") return `expecting '${node.text}'`;
  if ((node.kind === "label" || node.kind === "context") && node.name !== undefined) return `expecting ${node.name}`;
  if (node.kind === "seq" && node.items[0]) return expectingOf(node.items[0]);
  return "item" in node && node.kind !== "lookahead" ? expectingOf(node.item) : UNNAMED;
}

function leave(ps: ParsingState, kind: ParsingState["kind"], stop: Stop): void {
  ps.kind = kind;
  ps.position = stop.position;
  ps.reason = stop.reason;
  lastStops().set(ps.userState, stop);
}

function failHard(ps: ParsingState, errors: ErrorTree): void {
  const reason = plainText(report(errors).find(isError)?.message ?? UNNAMED);
  const position = Math.max(ps.position, firstError(errors)?.span.start ?? 0);
  leave(ps, "Hard", { position, reason, errors: () => errors });
}

/** Adds the warnings of a match that began at `ps.position`, in place of any from text that parjs now reads again. */
function keepWarnings(ps: ParsingState, { warnings, isInsideDarn }: Ledger, added: ErrorTree): void {
  const start = ps.position;
  const stale = warnings.splice(warnings.findLastIndex((warning) => warning.start < start) + 1).length;
  for (const node of added) warnings.push({ start, node });
  // Under `fromParjs`, they go from the ledger into the error tree.
  if (isInsideDarn || stale + added.length === 0) return;
  ps.userState[WARNINGS] ??= [];
  const collected = ps.userState[WARNINGS] as ErrorNode[];
  collected.length = Math.max(0, collected.length - stale);
  for (const node of added) collected.push(node);
}
