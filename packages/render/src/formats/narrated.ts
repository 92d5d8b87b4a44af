import { type Position, plainText, type Text } from "@darn/errors";
import { linesOf } from "../layout/lines.js";
import type { Batch } from "../resolve/batch.js";
import { type Entry, flatten, type PlacedEdit, type PlacedLabel, wholeCharacters } from "../resolve/entries.js";
import { type File, type Place, startOf } from "../resolve/files.js";
import type { Settings } from "../resolve/settings.js";
import { fileText, lineNumberText, named, remarksOf } from "../resolve/wording.js";
import { safeLine, safeName } from "../text/safe.js";

/** The most code units of source that are read out in one quotation. */
const MAX_QUOTE = 80;

/** Prose for a screen reader: a sentence a line, and no drawing. */
export function narrated({ entries, closing, settings }: Batch): string {
  const paragraphs = entries.map((root) => flatten(root).flatMap((entry) => narrate(entry, settings)));
  const last = closing.length > 0 ? [closing.map(({ text }) => text)] : [];
  return [...paragraphs, ...last].map((sentences) => sentences.map(punctuated).join("\n")).join("\n\n");
}

function punctuated(sentence: string): string {
  const capital = sentence.charAt(0).toUpperCase() + sentence.slice(1);
  // A full stop would seem to be part of an address.
  return /[.!?]$/.test(capital) || /^See \S+$/.test(capital) ? capital : `${capital}.`;
}

function narrate(entry: Entry, settings: Settings): string[] {
  const { severity, severityName, code, message, url } = entry.diagnostic;
  const say = (text: Text): string => safeLine(plainText(text), settings.charset);
  const name = severityName ?? severity;
  const kind = { root: name, cause: `caused by ${severityName ?? ""}`, related: `related ${name}` }[entry.relation];
  const heading = named(say(`${kind.trim()} ${code ?? ""}`).trim(), say(message));
  const { lead } = entry;
  const labels = lead ? [lead, ...entry.labels.filter((label) => label !== lead)] : [];
  const places: Place[] = [...labels, ...entry.snippets, ...entry.fixes.flatMap(({ edits }) => edits)];
  const onlyFile = places.every(({ file }) => file === lead?.file) ? lead?.file : undefined;
  return [
    ...(heading === "" ? [] : [heading]),
    ...labels.flatMap((placed) => {
      const { message = "", note } = placed.label;
      const where = describe(placed, placed === lead ? undefined : onlyFile, settings);
      return [
        say(message) === "" ? where : `${where}: ${say(message)}`,
        ...(placed === lead ? readLine(placed, "the line", settings) : []),
        ...(note ? [`note: ${say(note)}`] : []),
      ];
    }),
    ...entry.origins.map((origin) => whereIs(origin, undefined, settings)),
    ...entry.snippets.flatMap((snippet) => readSnippet(snippet, onlyFile, settings)),
    ...remarksOf(entry, settings).map((remark) => named(remark.name, say(remark.message))),
    ...entry.fixes.flatMap(({ fix, edits }) => [
      `${fix.applicability === "safe" ? "fix" : "possible fix"}: ${say(fix.message)}`,
      ...edits.map((edit) => describeEdit(edit, onlyFile, settings)),
    ]),
    ...(url ? [`see ${say(url)}`] : []),
  ];
}

/** The file is named unless it is the one that the listener already has in mind. */
function whereIs(place: Place, known: File | undefined, settings: Settings): string {
  const position = startOf(place);
  const at = position ? positionText(position, settings) : `offset ${place.start}`;
  return [place.file === known ? "" : `in ${fileText(place, settings)}`, at && `at ${at}`].filter(Boolean).join(" ");
}

function positionText({ line, column }: Partial<Position>, settings: Settings): string {
  return [line && `line ${lineNumberText(line, settings)}`, column && `column ${column}`].filter(Boolean).join(", ");
}

function describe(label: PlacedLabel, known: File | undefined, settings: Settings): string {
  const where = whereIs(label, known, settings);
  return label.start === label.end || !label.file.source ? where : `${where}, ${quote(label, settings)}`;
}

function describeEdit(placed: PlacedEdit, known: File | undefined, settings: Settings): string {
  const where = whereIs(placed, known, settings);
  const text = spoken(placed.edit.text, settings);
  if (placed.start === placed.end) return `${where}, insert ${text}`;
  const old = quote(placed, settings);
  return placed.edit.text === "" ? `${where}, delete ${old}` : `${where}, replace ${old} with ${text}`;
}

function readSnippet(snippet: Place, known: File | undefined, settings: Settings): string[] {
  const { file } = snippet;
  const { source } = file;
  if (!source) return [whereIs(snippet, known, settings)];
  const { first, last } = linesOf(source, snippet);
  const lines = Array.from({ length: last - first + 1 }, (_, index) => {
    const name = `line ${lineNumberText(first + index + source.firstLine, settings)}`;
    return readLine({ ...snippet, start: source.lineSpan(first + index).start }, name, settings);
  });
  return [...(file === known ? [] : [`in ${fileText(snippet, settings)}`]), ...lines.flat()];
}

function readLine({ file, start }: Place, name: string, settings: Settings): string[] {
  if (!file.source) return [];
  const line = file.source.lineSpan(file.source.lineIndexAt(start));
  const from = line.end - line.start > MAX_QUOTE ? Math.max(line.start, start - MAX_QUOTE / 2) : line.start;
  const part = wholeCharacters({ file, start: from, end: Math.min(line.end, from + MAX_QUOTE) });
  const text = file.source.text.slice(part.start, part.end).trim();
  const subject = part.start > line.start || part.end < line.end ? `that part of ${name}` : name;
  return text === "" ? [] : [`${subject} reads ${spoken(text, settings)}`];
}

function quote(place: Place, settings: Settings): string {
  const { source } = place.file;
  if (!source) return `the text up to offset ${place.end}`;
  const lastLine = source.lineIndexAt(place.end - 1);
  if (place.end - place.start > MAX_QUOTE || lastLine > source.lineIndexAt(place.start)) {
    return `the text through ${positionText(source.position(place.end - 1), settings)}`;
  }
  return spoken(source.text.slice(place.start, place.end), settings);
}

function spoken(text: string, settings: Settings): string {
  const parts = text.split(/(\r\n?|\n)/).flatMap((part, index) => {
    if (index % 2 === 1) return ["a line break"];
    return part === "" ? [] : [`"${safeName(part.replaceAll("\t", " "), settings.charset)}"`];
  });
  return parts.join(", then ") || "nothing";
}
