import { applyFixes, type Fix, plainText, type Text } from "@darn/errors";
import {
  byFile,
  type Entry,
  earliest,
  flatten,
  inTextOrder,
  type PlacedEdit,
  type PlacedFix,
  type PlacedLabel,
} from "../resolve/entries.js";
import type { Place } from "../resolve/files.js";
import type { Settings } from "../resolve/settings.js";
import { named, remarksOf, titleText } from "../resolve/wording.js";
import { safeMessage } from "../text/safe.js";

/** Another place that a diagnostic speaks of. */
interface Aside {
  readonly place: Place;
  readonly text: string;
}

/** A fix that a machine can apply: its edits by file, each list in the order of its text. */
export interface SoundFix {
  readonly title: string;
  readonly safe: boolean;
  readonly files: readonly { readonly place: Place; readonly edits: readonly PlacedEdit[] }[];
}

/** A diagnostic flattened to what SARIF, editors and workflow annotations have room for. All its text is safe. */
export interface Digest {
  /** Never empty. It begins with the name of the severity, if the diagnostic has one of its own. */
  readonly message: string;
  /** What the label at the diagnostic's own place says, if anything. */
  readonly leadText: string;
  /** Notes, help, and whatever else has no place of its own. */
  readonly details: readonly string[];
  readonly asides: readonly Aside[];
  readonly fixes: readonly SoundFix[];
}

export function digestOf(root: Entry, settings: Settings): Digest {
  const say = (text: Text = ""): string => safeMessage(plainText(text), settings.charset);
  const textOf = ({ label }: PlacedLabel): string =>
    [say(label.message), label.note && `note: ${say(label.note)}`].filter(Boolean).join("\n");
  const details: string[] = [];
  const asides: Aside[] = [];
  const fixes: SoundFix[] = [];
  for (const entry of flatten(root)) {
    const heading = named(titleText(entry, settings), say(entry.diagnostic.message));
    const remarks = remarksOf(entry, settings).map(({ name, message }) => named(name, say(message)));
    const { place, lead } = entry;
    if (entry === root) details.push(...remarks);
    else if (!place) details.push(...[heading, ...remarks].filter(Boolean));
    else asides.push({ place, text: [heading, lead && textOf(lead), ...remarks].filter(Boolean).join("\n") });
    // A snippet round the lead only says how much of that place to draw.
    for (const other of [...entry.origins, ...entry.snippets.filter((snippet) => !lead || !holds(snippet, lead))])
      if (other !== place) asides.push({ place: other, text: "" });
    for (const label of entry.labels) if (label !== entry.lead) asides.push({ place: label, text: textOf(label) });
    for (const placed of entry.fixes) {
      const { message, applicability } = placed.fix;
      const files = editsByFile(placed);
      if (files) fixes.push({ title: say(message), safe: applicability === "safe" && placed === root.fixes[0], files });
      else details.push(`help: ${say(message)}`);
    }
  }
  const { severity, severityName = "", message } = root.diagnostic;
  const [own, leadText] = [say(message).trim() === "" ? "" : say(message), root.lead ? textOf(root.lead) : ""];
  // The readers of these formats refuse a diagnostic that says nothing.
  const gist = named(say(severityName), own || leadText).trim() || severity;
  return { message: gist, leadText: own && leadText, details, asides, fixes };
}

export function holds(outer: Place, inner: Place): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

/** Nothing, if `applyFixes` would refuse the edits of any file: clamping them would damage it. */
function editsByFile({ edits }: PlacedFix): SoundFix["files"] | undefined {
  const files = [...byFile(edits).values()].map((group) => {
    const ordered = inTextOrder(group);
    return { place: earliest(ordered), edits: ordered };
  });
  return files.length > 0 && files.every(applies) ? files : undefined;
}

function applies({ place: { file }, edits: placed }: SoundFix["files"][number]): boolean {
  if (!file.source) return false;
  // The spans lose their names, since the sources may hold the file under another than its own.
  const edits = placed.map(({ edit: { span, text } }) => ({ span: { start: span.start, end: span.end }, text }));
  const fix: Fix = { message: "", edits, applicability: "safe" };
  return applyFixes(file.source.text, [{ severity: "error", message: "", fixes: [fix] }]).applied.length > 0;
}
