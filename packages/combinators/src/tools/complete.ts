import type { Source, Span } from "@darn/errors";
import { child, literalOf, type Op, unwrap } from "../analysis/op.js";
import type { Role } from "../analysis/roles.js";
import { type Failure, recentSnapshots } from "../diagnosis/failure.js";
import { startingFrames } from "../diagnosis/misses.js";
import { engineFor } from "../engine/engine.js";
import { jobOf, type ParseOptions } from "../engine/options.js";
import { nodeOf, type ParserLike } from "../grammar/parser.js";
import { continuesWord, isWord, PatternOverflow } from "../graph/match.js";
import { Machine } from "../machine/machine.js";
import type { Frame, Miss, Snapshot } from "../machine/state.js";
import { labelAround } from "../machine/terminals.js";
import { type Attempt, BrokenParse } from "../recovery/broken-parse.js";
import { runWithRecovery } from "../recovery/recover.js";
import { missesAt, nameOf, type Option, optionOf } from "../recovery/repair/options.js";
import { styleOf, type TokenStyle } from "./token-style.js";

/** A literal that is being typed may have parsed as several shorter tokens: at most this many. */
const MAX_TOKENS_TYPED = 4;

/** How many closers and terminators may be missing just before the word that is being typed. */
const MAX_TOKENS_FORGOTTEN = 3;

const ENDINGS: ReadonlySet<Role> = /* @__PURE__ */ new Set(["closer", "terminator", "separator", "line break"]);

/** Something that may come next. */
export interface Completion {
  /** `text` is a literal to type; `label` names a kind of token, such as "identifier", for you to fill in. */
  readonly kind: "text" | "label";
  readonly text: string;
  /** What is typed of it already, which it replaces. */
  readonly span: Span;
  /** For a label, what such a token is: a `name` is one for you to look up. */
  readonly style?: TokenStyle;
}

/** A completion, and the terminal that it stands for. */
interface Offer {
  readonly completion: Completion;
  readonly option: Option;
}

/**
 * What may come at `offset`: first what completes the token being typed, then what may follow it. In each part the
 * likeliest is first, by the text so far and the `statistics` option. Earlier mistakes are recovered from, and the text
 * after `offset` is not read.
 *
 * @example complete(seq(choice("insert", "in"), "("), "in", 2).map(({ text }) => text) // ["insert", "("]
 */
export function complete(
  parser: ParserLike,
  input: string | Source,
  offset: number,
  options?: ParseOptions,
): Completion[] {
  const job = jobOf(input, { ...options, range: { start: options?.range?.start ?? 0, end: offset } });
  const { program } = engineFor(nodeOf(parser), true);
  const machine = new Machine(program, job.text, job);
  const parse = new BrokenParse(machine, job);
  let inComment = false;
  const isBeingTyped = (failure: Failure): boolean => {
    inComment = failure.unclosed?.isTrivia === true;
    return inComment || (parse.lexicon.at(failure.place.offset)?.end ?? offset) >= offset;
  };
  try {
    const start = machine.startAt(program.root, job.start, job.state);
    const { latest } = runWithRecovery(machine, start, job, { stopsAt: isBeingTyped }).result;
    if (inComment || endsInComment(machine, latest)) return [];
    parse.habits.learnAround(latest);
    const snapshots = recentSnapshots(machine, latest, MAX_TOKENS_TYPED).reverse();
    const found = snapshots.flatMap((from) => ranked(parse, from, offersAt(parse, parse.resuming(from))));
    const all = found.length > 0 || !parse.repairs ? found : ranked(parse, latest, offersAfterSlip(parse, latest));
    const keyed = all.map(({ completion: item }) => [`${item.kind} ${item.span.start} ${item.text}`, item] as const);
    return [...new Map(keyed).values()];
  } catch (thrown) {
    if (thrown instanceof PatternOverflow) return [];
    throw thrown;
  }
}

function endsInComment(machine: Machine, { scope, place, terminal }: Snapshot): boolean {
  const isOpenToken =
    terminal !== undefined && styleOf(machine, terminal) === "comment" && place.previousEnd === machine.input.length;
  return isOpenToken || machine.isTrivia(scope, `${machine.input.slice(place.previousEnd)}x`);
}

function optionsAt(parse: BrokenParse, attempt: Attempt): Option[] {
  const { offset } = attempt.from.place;
  return missesAt(parse, attempt, offset).flatMap(
    (miss) => (miss.place.offset === offset && optionOf(parse, miss)) || [],
  );
}

function offersAt(parse: BrokenParse, attempt: Attempt): Offer[] {
  return optionsAt(parse, attempt).flatMap((option) => {
    const completion = completionOf(parse, attempt.from, option);
    return completion ? { completion, option } : [];
  });
}

/** A word that fits nowhere may start what comes after a `;` or a closer that is still to be typed. */
function offersAfterSlip(parse: BrokenParse, from: Snapshot): Offer[] {
  const { offset } = from.place;
  let attempts = isWord(parse.input.slice(offset)) ? [parse.resuming(from)] : [];
  const offers: Offer[] = [];
  for (let count = 0; count < MAX_TOKENS_FORGOTTEN; count++) {
    attempts = attempts.flatMap((attempt) => {
      const endings = optionsAt(parse, attempt).flatMap(({ text, role }) => (ENDINGS.has(role) && text) || []);
      return [...new Set(endings)].map((text) => ({
        from,
        patches: [...attempt.patches, { start: offset, end: offset, text }],
      }));
    });
    offers.push(...attempts.flatMap((attempt) => offersAt(parse, attempt)));
  }
  return offers;
}

function completionOf(parse: BrokenParse, from: Snapshot, option: Option): Completion | undefined {
  const { input, machine } = parse;
  const { op, text, caller, role, miss } = option;
  const { offset, previousEnd } = from.place;
  const typed = input.slice(offset);
  const span = machine.span(offset, input.length);
  const name = nameOf(option);
  if (!miss || isHidden(miss, typed) || (!name && typed === "")) return undefined;
  const touches = typed === "" && previousEnd === offset;
  const last =
    touches && from.terminal && literalOf(from.terminal) === undefined ? styleOf(machine, from.terminal) : undefined;
  const touchesWord = touches && (last === "name" || continuesWord(input, offset - 1));
  // Whoever is in the middle of a name wants its rest, or what must come after it.
  const isInName = touchesWord && last !== undefined;
  if (isInName && !ENDINGS.has(role) && role !== "required") return undefined;
  const wouldJoin = touchesWord && from.scope.trivia.length > 0;
  if (text !== undefined) {
    const caseless = miss.op.kind === "text" && miss.op.node.caseless !== undefined;
    const fits = caseless ? text.toLowerCase().startsWith(typed.toLowerCase()) : text.startsWith(typed);
    const adds = text.length > typed.length && text.trim() !== "" && !(wouldJoin && continuesWord(text, 0));
    return fits && adds ? { kind: "text", text, span } : undefined;
  }
  const label = labelAround(op, caller) ?? (name?.kind === "label" ? name.label : undefined);
  const style = styleOf(machine, unwrap(op));
  const fits = typed === "" ? !wouldJoin : (isWord(typed) || style === "name") && mayBegin(machine, op, typed);
  return label !== undefined && fits ? { kind: "label", text: label, span, style } : undefined;
}

/** A reserved word is no name, but `in` may be the start of `index`. */
function mayBegin(machine: Machine, op: Op, typed: string): boolean {
  return [typed, `${typed}a`].some((text) => machine.accepts(unwrap(op), text));
}

/** An operator table hides its prefixes only to keep its errors short, so they show once they are begun. */
function isHidden(miss: Miss, typed: string): boolean {
  const hides = ({ op }: Frame): boolean =>
    op.kind === "label" && op.node.name === undefined && (typed === "" || !isOperators(child(op)));
  return startingFrames(miss).some(hides);
}

function isOperators(op: Op): boolean {
  const first = op.kind === "choice" ? child(op) : op;
  return first?.node.kind === "map" && first.node.purpose?.kind === "piece";
}

/** By how little each would surprise the statistics that repair has. */
function ranked({ habits, input }: BrokenParse, from: Snapshot, offers: readonly Offer[]): Offer[] {
  if (offers.length < 2) return [...offers];
  const before = habits.tokenBefore(from);
  const { offset } = from.place;
  // What is typed so far was counted as a whole token, and must not vouch for its own kind.
  const counted = offset < input.length ? habits.reader.next(before) : undefined;
  const scored = offers.map((offer) => {
    const token = habits.reader.token(before, offer.option.kind, offset, offset);
    return { offer, bits: habits.model.surpriseOf(token, counted).run };
  });
  return scored.sort((a, b) => a.bits - b.bits).map(({ offer }) => offer);
}
