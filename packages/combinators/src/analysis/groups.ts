import { isWord } from "../graph/match.js";
import { child, Empty, type Group, literalOf, type Op, type OpOf, OUTSIDE, unwrap } from "./op.js";
import { lastToken, leadingTokens, spellingOf, TAG_NAME } from "./spelling.js";

const BRACKETS: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{", ">": "<" };

/** How far into a part of a sequence a list is looked for. */
const MAX_LIST_DEPTH = 4;

type Seq = OpOf<"seq">;

const hasWord = (token: string | undefined): boolean => token === TAG_NAME || /\p{L}/u.test(token ?? "");
const isSolid = (token: string): boolean => token.trim() !== "";

/** Finds the parts of each sequence that open and close something. */
export function findGroups(ops: readonly Op[]): void {
  for (const op of ops) {
    if (op.kind !== "seq" || op.children.length < 2) continue;
    const last = op.children.length - 1;
    const block = op.node.delimited ? groupOf(op, 0, last, last) : blockIn(op);
    const brackets = op.node.delimited ? [] : bracketsIn(op);
    // A frame can tell where its sequence began, and where one group inside it did.
    const outer = block && (block.open <= 0 || brackets.length === 0) ? [block] : [];
    if (brackets.length + outer.length > 0) op.groups = [...brackets, ...outer];
  }
}

function groupOf(op: Op, open: number, close: number, last: number): Group {
  const { children } = op;
  const parts = children.slice(close, last + 1).map(spellingOf);
  const tokens = parts.includes(undefined) ? [] : parts.flatMap((part) => part ?? []);
  const [first, second] = tokens.filter(isSolid);
  const closer = literalOf(child(op, close));
  const isPhrase =
    second !== undefined || (first !== undefined && (closer === undefined || (hasWord(closer) && !isWord(closer))));
  const endsAlike = (token: string | undefined): boolean =>
    token !== undefined && token.at(-1) === tokens.at(-1)?.at(-1) && !hasWord(token.at(-1));
  const alike = children.findIndex((item, index) => index >= open && endsAlike(lastToken(item)));
  const head = isPhrase && open !== OUTSIDE && alike >= 0 && alike < close ? alike : open;
  return {
    op,
    open,
    head,
    close,
    last,
    opener: open === OUTSIDE ? undefined : literalOf(child(op, open)),
    closer: second === undefined || /^\p{L}/u.test(first ?? "") ? closer : undefined,
    phrase: isPhrase ? tokens : undefined,
    middles: children
      .slice(head + 2, close)
      .map((item) => leadingTokens(item).filter(isSolid))
      .filter(({ length }) => length > 0),
  };
}

/** Each pair of brackets or quotes with something between them, as in `"if", "(", test, ")", body`. */
function bracketsIn(op: Seq): Group[] {
  const literals = op.children.map(literalOf);
  const groups: Group[] = [];
  for (const [close, closer] of literals.entries()) {
    if (closer === undefined || hasWord(closer)) continue;
    const after = groups.at(-1)?.close ?? -1;
    const open = literals.findLastIndex((opener, at) => at > after && at < close - 1 && pairs(opener, closer));
    if (open >= 0) groups.push(groupOf(op, open, close, close));
  }
  return groups;
}

function pairs(opener: string | undefined, closer: string): boolean {
  if (/^["'`]+$/.test(closer)) return opener === closer;
  const bracket = BRACKETS[closer.at(-1) ?? ""];
  return (
    bracket !== undefined && opener?.includes(bracket) === true && (bracket !== "<" || !/[-=]/.test(opener + closer))
  );
}

/** A body that a word ends, as `end` does, or a phrase, as `{% endif %}` does. */
function blockIn(op: Seq): Group | undefined {
  const { children } = op;
  const spellings = children.map(spellingOf);
  const body = spellings.lastIndexOf(undefined);
  const start = children.findIndex(({ shortest }) => shortest > 0);
  const [opener] = start >= 0 && start < body ? leadingTokens(child(op, start)) : [];
  // The closer starts at its word, or at the mark before that word. What ends a statement is no part of it.
  const close = spellings.findIndex((tokens, at) => at > body && tokens?.some((token) => /[^\s;,.:)\]}]/.test(token)));
  const tokens = spellings.slice(close).flatMap((part) => part ?? []);
  const [mark = ""] = tokens;
  if (body < 0 || close < 0 || !tokens.some(hasWord)) return hasWord(opener) ? untilIn(op, start) : undefined;
  const parts = children.slice(0, close);
  const last = children.length - 1;
  if (!/^\p{L}/u.test(mark)) {
    if (opener?.[0] === mark[0]) return groupOf(op, start, close, last);
    return tokens.includes(TAG_NAME) || nestsIn(op, child(op, body)) ? groupOf(op, OUTSIDE, close, last) : undefined;
  }
  // What follows one word, as `;` does in `end;`, is no part of the closer.
  const until = tokens.filter(hasWord).length > 1 || literalOf(child(op, close)) === undefined ? last : close;
  const open = parts.findIndex((item, at) => at < body && item.shortest > 0 && startsWithWord(item));
  if (open < 0 || (open > start && !isBody(child(op, body)))) {
    return nestsIn(op, child(op, body)) ? groupOf(op, OUTSIDE, close, until) : undefined;
  }
  const holdsMuch = parts
    .slice(open + 1)
    .some((item) => isList(item) || (unwrap(item) !== item && item.kind === "rule"));
  return holdsMuch && opener !== mark ? groupOf(op, open, close, until) : undefined;
}

/** A body that a word ends before the sequence does, as in `repeat … until test`. */
function untilIn(op: Seq, open: number): Group | undefined {
  const { children } = op;
  const close = children.findLastIndex(isBody) + 1;
  const isLast = children.slice(close + 1).every((item) => !isBody(item) && !hasWord(literalOf(item)));
  const closer = children[close];
  return close === open + 2 && closer && isLast && hasWord(literalOf(closer))
    ? groupOf(op, open, close, close)
    : undefined;
}

function startsWithWord(op: Op): boolean {
  const inner = unwrap(op);
  if (inner.kind === "choice") return inner.children.every((item) => hasWord(literalOf(item)));
  return /^\p{L}/u.test(leadingTokens(op)[0] ?? "");
}

/** A list of things with parts, as a list of statements is. */
const isBody = (op: Op): boolean => (op.empty === Empty.Can || unwrap(op).kind === "repeat") && isList(op, 0, true);

/** With no opener of its own, a sequence is a group only if its body can hold it again. */
function nestsIn(op: Op, body: Op): boolean {
  const reached = new Set(isBody(body) ? [body] : []);
  for (const { children } of reached) for (const item of children) reached.add(item);
  return reached.has(op);
}

function isList(op: Op, depth = 0, nests = false): boolean {
  const inner = unwrap(op);
  if (inner.kind === "repeat") return !nests || unwrap(child(inner)).children.length > 0;
  if (inner.kind === "token" || inner.kind === "lookahead" || depth === MAX_LIST_DEPTH) return false;
  return inner.children.some((item) => isList(item, depth + 1, nests));
}
