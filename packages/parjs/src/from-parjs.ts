import { GrammarError, type Parser } from "@darn/combinators";
import { type Cursor, describe, parserOf, type ScanFailure, type Scanned } from "@darn/combinators/internal";
import type { ErrorNode } from "@darn/errors";
import type { Parjser } from "parjs";
import { firstError, readFailure } from "./failure.js";
import { openLedger } from "./ledger.js";
import { remembered } from "./scan-cache.js";
import { ScanState } from "./scan-state.js";
import { Draft, userStateIn, withUserState } from "./user-state.js";

interface Match<T> {
  readonly value: T;
  /** From the `toParjs` parsers inside. */
  readonly warnings: readonly ErrorNode[] | undefined;
}

/**
 * Runs a parjs parser as one terminal of a Darn grammar. A soft failure backtracks; a hard or fatal one commits. Its
 * user state is `parjsState`, which backtracks. It may run more than once at an offset, so its callbacks must change
 * nothing but that state.
 *
 * @example separated(fromParjs(int()), ",").skipping(/\s+/)
 */
export function fromParjs<T>(parser: Parjser<T>): Parser<T> {
  if (typeof parser?.apply !== "function" || typeof parser === "function") {
    throw new GrammarError(`fromParjs() takes a parjs parser, such as int(), not ${describe(parser)}.`);
  }
  return parserOf<Match<T>>({
    kind: "validate",
    item: {
      kind: "custom",
      zeroWidth: false,
      scan: (cursor) => remembered(parser, cursor, () => scan(parser, cursor)),
    },
    check: (match) => (match as Match<T>).warnings,
  }).map(({ value }) => value);
}

function scan(parser: Parjser<unknown>, { input, offset, state }: Cursor): Scanned | ScanFailure {
  const draft = new Draft(userStateIn(state));
  const ps = new ScanState(input, offset, draft.userState);
  const ledger = openLedger(ps, state);
  parser.apply(ps);
  if (!ps.isOk) return failureOf(ps, offset);
  const warnings = ledger.warnings.length > 0 ? ledger.warnings.map(({ node }) => node) : undefined;
  const match: Match<unknown> = { value: ps.value, warnings };
  const userState = ps.userState === draft.userState ? draft.finish() : ps.userState;
  return { ok: true, end: ps.position, value: match, state: withUserState(ledger.state, userState) };
}

function failureOf(ps: ScanState, start: number): ScanFailure {
  const { offset, expected, explanation, errors } = readFailure(ps);
  const leaf = errors && firstError(errors);
  // A soft failure that has moved is a `must` that refused the whole text.
  const refused = ps.isSoft && !errors;
  return {
    ok: false,
    offset: refused ? start : Math.max(start, offset),
    expected,
    committed: !ps.isSoft,
    ...(explanation && { explanation }),
    ...(leaf?.kind === "violation" && { violation: leaf }),
  };
}
