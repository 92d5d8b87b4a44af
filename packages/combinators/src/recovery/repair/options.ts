import type { Expectation } from "@darn/errors";
import { child, isTerminal, literalOf, type Op, unwrap } from "../../analysis/op.js";
import { enclosing, type Role, roleUnder } from "../../analysis/roles.js";
import { TAG_NAME } from "../../analysis/spelling.js";
import { NOTHING } from "../../diagnosis/failure.js";
import { adjoins, expectationsOf, listMisses } from "../../diagnosis/misses.js";
import { groupsAt, innermostGroup, type OpenGroup } from "../../diagnosis/open-groups.js";
import { type Kind, LINE_BREAK } from "../../diagnosis/vocabulary.js";
import { isWord } from "../../graph/match.js";
import { OPEN_TAG, type OpenTag } from "../../graph/node.js";
import type { Frame, Miss, Place, Snapshot } from "../../machine/state.js";
import type { Attempt, BrokenParse } from "../broken-parse.js";
import { MAX_REWINDS } from "../budget.js";

/** A terminal that could stand at some place, and the part that it would play there. */
export interface Option {
  readonly op: Op;
  readonly kind: Kind;
  /** Its text, where it has only one. */
  readonly text: string | undefined;
  readonly role: Role;
  /** The frame that waits for it. */
  readonly caller: Frame | undefined;
  /** For a closer, the group that it closes. */
  readonly closes?: OpenGroup | undefined;
  /** For a closer of several tokens, those tokens. Its `op` and `kind` are then those of the last. */
  readonly phrase?: readonly string[];
  /** How the parse missed it, if it was found that way. */
  readonly miss: Miss | undefined;
}

/** What an error calls an option. */
export const nameOf = ({ miss }: Option): Expectation | undefined => miss && expectationsOf(miss)[0];

/** A kind of token as an option, with no trial of whether it could stand there. */
export const assumed = (kind: Kind, role = kind.role, caller?: Frame): Option => ({
  op: kind.ops[0] as Op,
  kind,
  text: kind.text,
  role,
  caller,
  miss: undefined,
});

/** The closer of the innermost group that is open just after a token, if it has a spelling. */
export function closerAfter(parse: BrokenParse, { frame, place }: Snapshot): Option | undefined {
  const closes = innermostGroup(frame, true);
  if (closes?.group.phrase) return phraseOf(parse, closes, place);
  const kind = closes && parse.vocabulary.literal(closes.group.closer ?? "");
  return kind && { ...assumed(kind, "closer", closes.frame), closes };
}

/** A closer of several tokens, with the name that is due at `place`, and spaced as its opener is. */
function phraseOf({ vocabulary, lexicon }: BrokenParse, closes: OpenGroup, { state }: Place): Option | undefined {
  // A tag inside this one may have closed and not be left yet.
  const { outer } = (closes.frame.place.state.get(OPEN_TAG) as OpenTag | undefined) ?? {};
  let tag = state.get(OPEN_TAG) as OpenTag | undefined;
  while (tag && tag.outer !== outer) tag = tag.outer;
  const name = closes.group.phrase?.includes(TAG_NAME) ? (tag?.name ?? "") : "";
  const spelling = closes.group.phrase?.map((token) => (token === TAG_NAME ? name : token)) ?? [];
  if (spelling.length === 0 || spelling.includes("")) return undefined;
  const { text: opener } = lexicon.openerOf(closes);
  const pad = /^[^\w\s]+ /.test(opener) ? " " : "";
  const tight = (token: string): string => (pad ? token : token.replace(/(?<=\W) | (?=\W)/g, ""));
  const phrase = spelling.flatMap((token, index) => {
    if (token.trim() !== "") return tight(token);
    return pad || isWord(`${spelling[index - 1]?.at(-1)}${spelling[index + 1]?.[0]}`) ? token : [];
  });
  const joined = phrase.reduce((left, right) => {
    const space = isWord(`${left.at(-1)}${right[0]}`) ? " " : pad;
    return left + (left.endsWith(" ") || right.startsWith(" ") ? "" : space) + right;
  });
  const text = /^\p{Lu}{2}/u.test(opener) && name === "" ? joined.toUpperCase() : joined;
  const kind = vocabulary.literal(phrase.at(-1) ?? "") ?? vocabulary.kindOf(undefined);
  return {
    ...assumed(kind, "closer", closes.frame),
    op: child(closes.group.op, closes.group.last),
    text,
    closes,
    phrase,
  };
}

/** The distinct terminals among misses. One that may stand for several reasons has the role that claims least. */
export function optionsOf(parse: BrokenParse, misses: readonly Miss[]): Option[] {
  const options = new Map<unknown, Option>();
  for (const miss of misses) {
    const option = optionOf(parse, miss);
    const key = option?.text ?? option?.op.node;
    const known = options.get(key);
    if (option && (!known || (isOptional(known.role) && !isOptional(option.role)))) options.set(key, option);
  }
  for (const miss of parse.vocabulary.phrases.length > 0 ? misses : []) {
    const { place } = miss;
    let { frame } = miss;
    while (frame && adjoins(frame.place, place)) frame = frame.parent;
    const closes = frame && groupsAt(frame).find(({ group }) => group.phrase && group.close === frame.index);
    const option = closes && phraseOf(parse, closes, place);
    if (!option) continue;
    // A closer of several tokens is put in whole, and its first alone is no option.
    for (const [key, other] of options) if (other.miss === miss) options.delete(key);
    options.set(option.text, option);
  }
  return [...options.values()];
}

const isOptional = (role: Role): boolean => role === "leading" || role === "operator" || role === "value";

export function optionOf({ vocabulary, machine }: BrokenParse, miss: Miss): Option | undefined {
  let { op, frame: caller } = miss;
  for (; op.scope.raw && caller && adjoins(caller.place, miss.place); caller = caller.parent) op = caller.op;
  const terminal = unwrap(op);
  if (!isTerminal(terminal) || op.kind === "end") return undefined;
  if (op.kind === "custom" && op.node.zeroWidth && !miss.failure?.expected.length) return undefined;
  const kind = vocabulary.kindOf(terminal);
  const text = op.kind === "filter" ? undefined : (literalOf(op) ?? kind.text);
  // What the trivia would take can never match.
  const isEaten =
    text?.trim() === "" && text !== "" && !vocabulary.readsIndentation && machine.isTrivia(op.scope, text);
  if (isEaten) return undefined;
  const role = text === undefined ? "value" : kind.id === LINE_BREAK ? "line break" : roleUnder(caller);
  // A terminator with nothing before it is a whole construct, such as an empty statement.
  const isAlone = role === "terminator" && adjoins((enclosing(caller) ?? miss).place, miss.place);
  return {
    op,
    kind,
    text,
    role: isAlone ? "leading" : role,
    caller,
    miss,
    closes: role === "closer" ? innermostGroup(caller) : undefined,
  };
}

/** The misses of every terminal that could stand at `offset`. */
export function missesAt(parse: BrokenParse, { from, patches }: Attempt, offset: number): Miss[] {
  const before = patches.filter(({ start }) => start <= offset);
  const attempt = { from, patches: [...before, { start: offset, end: offset, node: NOTHING }] };
  const { misses } = parse.trial(attempt, offset, 1, { diagnosing: true, maxRewinds: MAX_REWINDS });
  return misses && misses.place.offset >= offset ? listMisses(misses) : [];
}
