import { plainText, type Text } from "@darn/errors";
import { byFile, type Entry, earliest, type PlacedFix } from "../resolve/entries.js";
import type { Place } from "../resolve/files.js";
import type { Settings } from "../resolve/settings.js";
import { isUnsafe } from "../text/safe.js";
import { type Hunk, hunksOf } from "./hunks.js";
import { runsOf } from "./messages.js";

/** The most code units of new text that a fix gives in words alone. */
const MAX_QUOTED = 32;

/** Words that say of themselves that the labelled text is to go. In another language the fix is drawn. */
const REMOVAL = /^(?:or )?(?:perhaps )?(?:remove|delete|drop) /i;

interface Patch {
  readonly place: Place;
  readonly hunks: readonly Hunk[];
}

/** A fix as a picture has it. It has no patches if its words say all. */
export interface Offer {
  readonly title: "help:" | "or";
  readonly message: Text;
  readonly patches: readonly Patch[];
}

/** Only the first has a heading. The others follow an "or", without their words if those were just said. */
export function offersOf({ fixes, lead }: Entry, settings: Settings): Offer[] {
  return fixes.map((placed, index) => {
    const { message } = placed.fix;
    const previous = fixes[index - 1]?.fix.message;
    const words = previous === undefined ? message : plainText(previous) === plainText(message) ? "" : afterOr(message);
    const told = lead && inWords(placed, words, lead);
    const title = index === 0 ? "help:" : "or";
    return { title, message: told ?? words, patches: told === undefined ? patchesOf(placed, settings) : [] };
  });
}

function afterOr(message: Text): Text {
  const [first, ...rest] = runsOf(message);
  return typeof first === "string" ? [first.replace(/^or,? /i, ""), ...rest] : message;
}

/** Words that stand for the whole of a small fix, which changes just what `lead` marks. Nothing, if it must be drawn. */
function inWords({ fix, edits }: PlacedFix, message: Text, lead: Place): Text | undefined {
  const [placed] = edits;
  const text = lead.file.source?.text;
  if (!placed || edits.length > 1 || placed.file !== lead.file || text === undefined) return undefined;
  const old = text.slice(placed.start, placed.end);
  const start = placed.end - old.trimStart().length;
  const isMarked =
    (placed.start === lead.start && placed.end === lead.end) ||
    (start === lead.start && start + old.trim().length === lead.end);
  if (!isMarked || /[\r\n]/.test(old + placed.edit.text)) return undefined;
  const words = plainText(message);
  if (placed.edit.text === "") return REMOVAL.test(words) ? message : undefined;
  const added = placed.edit.text.trim();
  if (added === "") return old.trim() !== "" && REMOVAL.test(words) ? message : undefined;
  if (added.length > MAX_QUOTED || added.includes("`") || isUnsafe(added) || added === old.trim()) return undefined;
  if (fix.applicability === "placeholder" || words.includes(`\`${added}\``)) return message;
  // What is added to a word shows best in its place.
  if (old !== "" && added.includes(old)) return undefined;
  const joint = words === "" ? "" : /[.:?!]$/.test(words) ? " " : ": ";
  return [...runsOf(message), `${joint}\`${added}\``];
}

function patchesOf({ edits }: PlacedFix, settings: Settings): Patch[] {
  return [...byFile(edits)].flatMap(([{ source }, group]) => {
    const hunks = source ? hunksOf(source, group, settings) : [];
    return hunks.length > 0 ? [{ place: earliest(group), hunks }] : [];
  });
}
