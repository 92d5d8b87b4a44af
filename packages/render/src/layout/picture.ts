import type { Text } from "@darn/errors";
import type { Batch } from "../resolve/batch.js";
import { byFile, type Entry, earliest, flatten, type PlacedFix, type PlacedLabel } from "../resolve/entries.js";
import type { File, Place } from "../resolve/files.js";
import type { Settings } from "../resolve/settings.js";
import { locationText, titleText } from "../resolve/wording.js";
import { textWidth } from "../text/graphemes.js";
import { type Row, spaces, tidy } from "../text/row.js";
import { safeLink, safeName } from "../text/safe.js";
import { wrap } from "../text/wrap.js";
import { drawHunks } from "./diff.js";
import { Frame, GAP, type Part, titled } from "./frame.js";
import { type Hunk, hunksOf } from "./hunks.js";
import { type Excerpt, selectLines } from "./lines.js";
import { Messages } from "./messages.js";
import { Snippet } from "./snippet.js";

/** Each level of causes is indented by this many cells, up to `MAX_INDENT`, while `MIN_NESTED_WIDTH` remains. */
const INDENT = 2;
const MAX_INDENT = 12;
const MIN_NESTED_WIDTH = 24;

/** The labels in one file. There is no excerpt if the file's text is unknown. */
interface Section {
  readonly place: Place;
  readonly labels: readonly PlacedLabel[];
  readonly excerpt: Excerpt | undefined;
}

interface Patch {
  readonly place: Place;
  readonly hunks: readonly Hunk[];
}

interface Picture {
  readonly heading: Row[];
  readonly body: Row[];
}

interface Context {
  readonly frame: Frame;
  readonly messages: Messages;
  readonly settings: Settings;
}

/** Lays out each diagnostic, then the closing lines, and hands each such block to `paint` while it is fresh. */
export function layOut<Painted>({ entries, closing, settings }: Batch, paint: (rows: Row[]) => Painted): Painted[] {
  const blocks = entries.map((entry) => {
    const { heading, body } = layOutTree(entry, settings);
    return paint(heading.concat(body));
  });
  const last = closing.flatMap((line) => wrap([line], settings.width));
  return last.length > 0 ? [...blocks, paint(last)] : blocks;
}

/** The body holds all that is nested in `root`, too. */
export function layOutTree(root: Entry, settings: Settings): Picture {
  const { heading, body } = layOutEntry(root, settings.width, settings);
  const nested = root.children.flatMap(flatten).flatMap((entry) => layOutNested(entry, settings));
  return { heading: heading.map(tidy), body: body.concat(nested).map(tidy) };
}

function layOutNested(entry: Entry, settings: Settings): Row[] {
  const marker = { text: settings.glyphs.nested, style: "frame" };
  const markerCells = textWidth(marker.text);
  const wanted = Math.min(entry.depth * INDENT, MAX_INDENT) + markerCells;
  const indent = Math.max(0, Math.min(wanted, settings.width - MIN_NESTED_WIDTH));
  const lead = indent < markerCells ? [spaces(indent)] : [spaces(indent - markerCells), marker];
  const { heading, body } = layOutEntry(entry, settings.width - indent, settings);
  return heading.concat(body).map((row, index) => [...(index === 0 ? lead : [spaces(indent)]), ...row]);
}

function layOutEntry(entry: Entry, width: number, settings: Settings): Picture {
  const sections = sectionsOf(entry, settings);
  const fixes = entry.fixes.map((placed) => ({ message: placed.fix.message, patches: patchesOf(placed, settings) }));
  const lines = [...sections.flatMap(linesOfSection), ...fixes.flatMap(({ patches }) => patches.flatMap(linesOfPatch))];
  const context = { frame: new Frame(lines, width, settings), messages: new Messages(entry, settings), settings };
  const onlyFile = sections.length === 1 ? sections[0]?.place.file : undefined;
  const groups = [
    ...sections.map((section) => drawSection(section, context)),
    remarksOf(entry, context),
    ...fixes.map(({ message, patches }) => drawFix(message, patches, onlyFile, context)),
  ];
  return { heading: headingOf(entry, width, context), body: context.frame.draw(separated(groups)) };
}

/** The file of the diagnostic's own place comes first, and each file is located by its first primary label. */
function sectionsOf({ labels, lead }: Entry, { contextLines }: Settings): Section[] {
  return [...byFile(labels)]
    .sort(([a], [b]) => Number(b === lead?.file) - Number(a === lead?.file))
    .map(([{ source }, group]) => ({
      place: group.find(({ primary }) => primary) ?? earliest(group),
      labels: group,
      excerpt: source && selectLines(source, group, contextLines),
    }));
}

function patchesOf({ edits }: PlacedFix, settings: Settings): Patch[] {
  return [...byFile(edits)].flatMap(([{ source }, group]) => {
    const hunks = source ? hunksOf(source, group, settings) : [];
    return hunks.length > 0 ? [{ place: earliest(group), hunks }] : [];
  });
}

function linesOfSection({ excerpt }: Section): number[] {
  return excerpt?.lineIndices.map((lineIndex) => lineIndex + excerpt.source.firstLine) ?? [];
}

function linesOfPatch({ hunks }: Patch): number[] {
  return hunks.flatMap(({ before, after }) => [...before, ...after].map(({ line }) => line));
}

/** Leaves a blank row after code, so that it stands apart from what follows. */
function separated(groups: readonly Part[][]): Part[] {
  const filled = groups.filter((group) => group.length > 0);
  return filled.flatMap((group, index) => {
    const gap = filled[index - 1]?.at(-1)?.kind === "code" ? [GAP] : [];
    return gap.concat(group);
  });
}

function headingOf(entry: Entry, width: number, { messages, settings }: Context): Row[] {
  const { severity, code, url, message } = entry.diagnostic;
  const title = { text: titleText(entry, settings), style: severity, link: code ? safeLink(url) : undefined };
  return titled([title, { text: ":", style: "message" }], messages.prose(message, "message"), width);
}

function remark(title: string, style: string | undefined, message: Row): Part {
  return { kind: "remark", title: [{ text: `${title}:`, style }], message };
}

function drawSection({ place, labels, excerpt }: Section, { frame, messages, settings }: Context): Part[] {
  const location: Part = { kind: "location", text: locationText(place, settings) };
  const body = excerpt
    ? [GAP, ...new Snippet(excerpt, frame.codeCells, messages, settings).draw()]
    : labels.map((label) => remark(`at offset ${label.start}`, messages.styleOf(label), messages.ofLabel(label)));
  const notes = labels.flatMap((label) => {
    const { note } = label.label;
    return note ? [remark("note", messages.styleOf(label), messages.prose(note))] : [];
  });
  return separated([[location, ...body], notes]);
}

function remarksOf({ diagnostic }: Entry, { messages, settings }: Context): Part[] {
  const { notes = [], help = [], url } = diagnostic;
  const link = url ? [{ text: safeName(url, settings.charset), style: "link", link: safeLink(url) }] : undefined;
  return [
    ...notes.map((text) => remark("note", "note", messages.prose(text))),
    ...help.map((text) => remark("help", "help", messages.prose(text))),
    ...(link ? [remark("see", "message", link)] : []),
  ];
}

/** A patch is located unless it is plain which file it changes. */
function drawFix(message: Text, patches: readonly Patch[], onlyFile: File | undefined, context: Context): Part[] {
  const { frame, messages, settings } = context;
  const drawn = patches.map(({ place, hunks }): Part[] => {
    const plain = patches.length === 1 && place.file === onlyFile;
    const location: Part[] = plain ? [] : [{ kind: "location", text: locationText(place, settings) }];
    return [...location, GAP, ...drawHunks(hunks, frame.codeCells, settings)];
  });
  const title = [{ text: "help:", style: "help" }];
  return [{ kind: "fix", title, message: messages.prose(message) }, ...separated(drawn)];
}
