import type { Batch } from "../resolve/batch.js";
import { byFile, type Entry, earliest, flatten, type PlacedLabel } from "../resolve/entries.js";
import type { File, Place } from "../resolve/files.js";
import type { Settings } from "../resolve/settings.js";
import { locationText, remarksOf, titleText } from "../resolve/wording.js";
import { textWidth } from "../text/graphemes.js";
import { type Row, spaces, tidy } from "../text/row.js";
import { safeLink, safeName } from "../text/safe.js";
import { wrap } from "../text/wrap.js";
import { drawHunks } from "./diff.js";
import { Frame, GAP, type Part, titled } from "./frame.js";
import { type Excerpt, selectLines } from "./lines.js";
import { Messages } from "./messages.js";
import { type Offer, offersOf } from "./offers.js";
import { Snippet } from "./snippet.js";

/** Each level of causes is indented by this many cells, up to `MAX_INDENT`, while `MIN_NESTED_WIDTH` remains. */
const INDENT = 2;
const MAX_INDENT = 12;
const MIN_NESTED_WIDTH = 24;

/** What is shown of one file. There is no excerpt if the file's text is unknown. */
interface Section {
  readonly place: Place;
  readonly labels: readonly PlacedLabel[];
  readonly excerpt: Excerpt | undefined;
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
  const offers = offersOf(entry, settings);
  const lines = [...sections.flatMap(linesOfSection), ...offers.flatMap(linesOfOffer)];
  const context = { frame: new Frame(lines, width, settings), messages: new Messages(entry, settings), settings };
  const files = sections.filter(({ place }) => !place.given);
  const onlyFile = files.length === 1 ? files[0]?.place.file : undefined;
  const groups = [
    ...sections.map((section) => drawSection(section, context)),
    drawRemarks(entry, context),
    ...offers.map((offer) => drawOffer(offer, onlyFile, context)),
  ];
  return { heading: headingOf(entry, width, context), body: context.frame.draw(separated(groups)) };
}

/** The diagnostic's own place comes first. A file is located by its first primary label, or else by what is first in it. */
function sectionsOf({ labels, snippets, origins, place: own }: Entry, { contextLines }: Settings): Section[] {
  const [labelsIn, snippetsIn] = [byFile(labels), byFile(snippets)];
  const files = Array.from(new Set([...labelsIn.keys(), ...snippetsIn.keys()]), (file): Section => {
    const [marked, unmarked] = [labelsIn.get(file) ?? [], snippetsIn.get(file) ?? []];
    return {
      place: marked.find(({ primary }) => primary) ?? earliest(marked.length > 0 ? marked : unmarked),
      labels: marked,
      excerpt: file.source && selectLines(file.source, marked, unmarked, contextLines),
    };
  });
  return [...files, ...origins.map((place) => ({ place, labels: [], excerpt: undefined }))].sort(
    (a, b) => Number(b.place.file === own?.file) - Number(a.place.file === own?.file),
  );
}

function linesOfSection({ excerpt }: Section): number[] {
  return excerpt?.lineIndices.map((lineIndex) => lineIndex + excerpt.source.firstLine) ?? [];
}

function linesOfOffer({ patches }: Offer): number[] {
  const hunks = patches.flatMap((patch) => patch.hunks);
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
  const words = messages.prose(message, "message");
  if (title.text !== "") return titled([title, { text: ":", style: "message" }], words, width);
  return words.length > 0 ? titled([], words, width) : [];
}

function remark(title: string, style: string | undefined, message: Row): Part {
  return { kind: "remark", title: title === "" ? [] : [{ text: `${title}:`, style }], message };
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

function drawRemarks(entry: Entry, { messages, settings }: Context): Part[] {
  const { url } = entry.diagnostic;
  const link = url ? [{ text: safeName(url, settings.charset), style: "link", link: safeLink(url) }] : undefined;
  return [
    ...remarksOf(entry, settings).map(({ name, severity, message }) => remark(name, severity, messages.prose(message))),
    ...(link ? [remark("see", "message", link)] : []),
  ];
}

/** A patch is located unless it is plain which file it changes. */
function drawOffer({ title, message, patches }: Offer, onlyFile: File | undefined, context: Context): Part[] {
  const { frame, messages, settings } = context;
  const drawn = patches.map(({ place, hunks }): Part[] => {
    const plain = patches.length === 1 && place.file === onlyFile;
    const location: Part[] = plain ? [] : [{ kind: "location", text: locationText(place, settings) }];
    return [...location, GAP, ...drawHunks(hunks, frame.codeCells, settings)];
  });
  const kind = patches.length > 0 ? "fix" : "remark";
  return [{ kind, title: [{ text: title, style: "help" }], message: messages.prose(message) }, ...separated(drawn)];
}
