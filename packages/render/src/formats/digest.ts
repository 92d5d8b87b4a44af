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
import { titleText } from "../resolve/wording.js";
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
    const { message, notes = [], help = [] } = entry.diagnostic;
    const heading = `${titleText(entry, settings)}: ${say(message)}`;
    const remarks = [...notes.map((text) => `note: ${say(text)}`), ...help.map((text) => `help: ${say(text)}`)];
    if (entry === root) details.push(...remarks);
    else if (!entry.lead) details.push(heading, ...remarks);
    else asides.push({ place: entry.lead, text: [heading, textOf(entry.lead), ...remarks].filter(Boolean).join("\n") });
    for (const label of entry.labels) if (label !== entry.lead) asides.push({ place: label, text: textOf(label) });
    for (const placed of entry.fixes) {
      const { message, applicability } = placed.fix;
      const files = editsByFile(placed);
      if (files) fixes.push({ title: say(message), safe: applicability === "safe" && placed === root.fixes[0], files });
      else details.push(`help: ${say(message)}`);
    }
  }
  return {
    message: say(root.diagnostic.message),
    leadText: root.lead ? textOf(root.lead) : "",
    details,
    asides,
    fixes,
  };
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
