import type { Applicability } from "@darn/errors";
import { innermostGroup } from "../../diagnosis/open-groups.js";
import { continuesWord } from "../../graph/match.js";
import { Break } from "../../statistics/reader.js";
import type { BrokenParse } from "../broken-parse.js";
import { SAFE_SHARE } from "../budget.js";
import type { Candidate } from "./candidate.js";
import { type Change, isOfPhrase, slipKey } from "./change.js";
import type { Gap } from "./gaps.js";
import type { Option } from "./options.js";
import { isDoubled } from "./score/edit.js";

/** A fix is safe if it is all but certain, undoes one slip, and is harmless. */
export function applicabilityOf(parse: BrokenParse, { changes, whole }: Candidate, share: number): Applicability {
  if (
    changes.some((change) =>
      change.kind === "mend" ? change.how === "cut off tail" : change.added?.text === undefined && change.added,
    )
  )
    return "placeholder";
  const [first] = changes;
  const isOneSlip = !whole && changes.every((change) => first && slipKey(change) === slipKey(first));
  return share >= SAFE_SHARE && isOneSlip && changes.every((change) => isHarmless(parse, change)) ? "safe" : "maybe";
}

/** Symbols that mean something in most languages, whatever this grammar makes of them. */
const MEANINGFUL = /[-+*/<>=!&|^.%"'`\\\p{Pd}\p{Pi}\p{Pf}\u2212]/u;

/** Two numbers that may be one, with a space between its thousands. */
const GROUPED_DIGITS = /^[-+]?(?:\d\d?[^\S\r\n]\d{3}|\d{3}[^\S\r\n]0\d\d)(?:\.\d+)?$/;

/** Whether a gap lies in brackets that touch a name. There each place has a meaning, and an empty one may be for an argument. */
function isInCall(parse: BrokenParse, { after }: Gap): boolean {
  const open = innermostGroup(after.frame, true);
  return open !== undefined && continuesWord(parse.input, open.place.offset - 1);
}

/** Whether a change invents, drops and alters nothing that has a meaning. */
function isHarmless(parse: BrokenParse, change: Change): boolean {
  const { input } = parse;
  const { gap } = change;
  // Such a closer could stand anywhere in free text, and its opener may be the one that is wrong.
  if (isOfPhrase(parse, change) || change.added?.trailer) return false;
  switch (change.kind) {
    case "insert": {
      const { role } = change.added;
      // Two values that touch may be one, and a value that runs into the end of the input may have been cut off.
      const touches = gap.before.end === gap.offset && gap.before.kind.text === undefined;
      if (touches && (gap.token ? gap.token.role === "value" || gap.token.role === "unknown" : role === "closer"))
        return false;
      if (GROUPED_DIGITS.test(input.slice(gap.before.start, gap.token?.end ?? gap.offset))) return false;
      // A value that is written twice may be one too many.
      if (gap.token?.role === "value" && isDoubled(parse, gap, gap.token) && gap.ahead(0).break === Break.None)
        return false;
      // What is indented or opens under a line may be more of it.
      if (role === "terminator" && (gap.ahead(0).break === Break.Deeper || gap.token?.role === "opener")) return false;
      if (role === "closer" && gap.byLayout && gap.back > 0 && parse.habits.tidiness < 1) return false;
      if (gap.token?.role === "unknown" && role !== "closer") return false;
      // One keyword of several that fit says something of its own.
      const isOtherWord = (other: Option): boolean =>
        other.text !== change.added.text && other.role !== "operator" && continuesWord(other.text ?? "", 0);
      if (role === "required" && continuesWord(change.added.text ?? "", 0) && gap.options.some(isOtherWord))
        return false;
      return role !== "operator" && role !== "leading" && role !== "value";
    }
    case "delete": {
      const { role, text, start, end } = change.removed;
      // Before a keyword, as in `select a, from`, an item may as well be missing.
      if (
        role === "separator" &&
        parse.vocabulary.keywords.has(gap.ahead(1).kind.text ?? "") &&
        gap.ahead(1).kind.role !== "value"
      )
        return isDoubled(parse, gap, change.removed);
      if (role === "separator") return !isInCall(parse, gap) || gap.ahead(1).kind.role !== "closer";
      if (role === "terminator" || role === "closer") return true;
      if (role === "required" || role === "leading")
        return isDoubled(parse, gap, change.removed) && !MEANINGFUL.test(text);
      if (role !== "unknown" || MEANINGFUL.test(text) || continuesWord(text, 0)) return false;
      return /^[\p{C}\p{Z}]+$/u.test(text) || !(continuesWord(input, start - 1) || continuesWord(input, end));
    }
    case "replace": {
      const { removed, added, likeness } = change;
      if (likeness === "other case" || likeness === "look-alike") return true;
      if (continuesWord(removed.text, 0))
        return (
          likeness === "jumbled" &&
          removed.role !== "operator" &&
          (removed.op === undefined || parse.vocabulary.kindOf(removed.op).text === undefined)
        );
      // A sign in the midst of a word, as in `1.2.3`, may be a part of it.
      if (MEANINGFUL.test(removed.text) && continuesWord(input, removed.start - 1) && continuesWord(input, removed.end))
        return false;
      const isFixed =
        added.role === "separator" ||
        added.role === "closer" ||
        added.role === "required" ||
        added.role === "terminator";
      return (
        isFixed &&
        (removed.role === "closer" ? added.role === "closer" : removed.role === "unknown" && likeness !== undefined)
      );
    }
    case "mend":
      // A quote that touches a word may be the end of a string, and not its start.
      if (change.how === "add closing quote") return !continuesWord(input, gap.offset - 1);
      if (change.how === "exchange quotes") return true;
      return (
        change.how === "mend characters" &&
        change.splices.every(({ start, text }) => /^\\[^\\n]/.test(text) && (input[start] ?? "") < " ")
      );
    default:
      return false;
  }
}
