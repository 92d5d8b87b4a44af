import type * as Sarif from "sarif";
import type { Batch } from "../../resolve/batch.js";
import { type Entry, flatten } from "../../resolve/entries.js";
import { type Place, UNNAMED } from "../../resolve/files.js";
import type { Settings } from "../../resolve/settings.js";
import { safeJson, safeLink } from "../../text/safe.js";
import { uriOf, utf16Position } from "../addresses.js";
import { digestOf, holds, type SoundFix } from "../digest.js";
import { lineHashes } from "./line-hashes.js";
import { LEVELS, messageOf, ruleIdOf, rulesOf } from "./rules.js";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

/** A SARIF 2.1.0 log of one run. GitHub refuses a result that has no location, so that becomes a notification. */
export function sarif({ entries, closing, settings }: Batch): string {
  const { name, version, url } = settings.tool;
  const hashes = lineHashes(entries.flatMap((entry) => placeOf(entry) ?? []));
  const all = entries.map((entry) => resultOf(entry, hashes, settings));
  const placeless = all.filter(({ locations }) => !locations);
  const notifications = [
    ...placeless.map(({ ruleId, level, message }) => ({ level, message, associatedRule: { id: ruleId } })),
    ...closing.map(({ text }): Sarif.Notification => ({ level: "note", message: { text } })),
  ];
  const executionSuccessful = !placeless.some(({ level }) => level === "error");
  const run: Sarif.Run = {
    tool: { driver: { name, version, informationUri: safeLink(url), rules: rulesOf(entries, settings) } },
    columnKind: "utf16CodeUnits",
    newlineSequences: ["\r\n", "\n", "\r"],
    results: all.filter(({ locations }) => locations),
    invocations: unlessEmpty(notifications) && [{ executionSuccessful, toolExecutionNotifications: notifications }],
  };
  return safeJson({ $schema: SCHEMA, version: "2.1.0", runs: [run] } satisfies Sarif.Log);
}

/** A diagnostic with no place of its own takes the first that is nested in it. */
function placeOf(entry: Entry): Place | undefined {
  return flatten(entry).find(({ place }) => place)?.place;
}

function resultOf(entry: Entry, hashes: ReadonlyMap<Place, string | undefined>, settings: Settings): Sarif.Result {
  const { message, leadText, details, asides, fixes } = digestOf(entry, settings);
  const [main, ...others] = entry.place ? [{ place: entry.place, text: leadText }, ...asides] : asides;
  const context = main && entry.snippets.find((snippet) => snippet !== main.place && surrounds(snippet, main.place));
  const primaryLocationLineHash = main && hashes.get(main.place);
  return {
    ruleId: ruleIdOf(entry.diagnostic),
    level: LEVELS[entry.diagnostic.severity],
    message: messageOf([message, ...details].join("\n")),
    locations: main && [locationOf(main.place, main.text, context)],
    partialFingerprints: primaryLocationLineHash ? { primaryLocationLineHash } : undefined,
    relatedLocations: unlessEmpty(others.map(({ place, text }, id) => ({ id, ...locationOf(place, text) }))),
    // The schema wants no two fixes alike.
    fixes: unlessEmpty([...new Map(fixes.map(fixOf).map((fix) => [JSON.stringify(fix), fix])).values()]),
  };
}

/** A context region must hold more than its region. */
function surrounds(outer: Place, inner: Place): boolean {
  return holds(outer, inner) && !holds(inner, outer);
}

function locationOf(place: Place, text: string, context?: Place): Sarif.Location {
  return {
    physicalLocation: {
      artifactLocation: artifactOf(place),
      region: place.given ? givenRegion(place.given) : regionOf(place),
      contextRegion: context && regionOf(context),
    },
    message: text === "" ? undefined : messageOf(text),
  };
}

function artifactOf({ file }: Place): Sarif.ArtifactLocation {
  return { uri: uriOf(file.name || UNNAMED) };
}

/** GitHub wants a line, and takes the first to stand for a whole file. */
function givenRegion({ line = 1, column }: NonNullable<Place["given"]>): Sarif.Region {
  return { startLine: line, startColumn: column };
}

function regionOf({ file: { source }, start, end }: Place): Sarif.Region {
  if (!source) return { charOffset: start, charLength: end - start };
  const from = utf16Position(source, start);
  const to = utf16Position(source, end);
  return { startLine: from.line, startColumn: from.units + 1, endLine: to.line, endColumn: to.units + 1 };
}

function fixOf({ title, files }: SoundFix): Sarif.Fix {
  return {
    description: title === "" ? undefined : messageOf(title),
    artifactChanges: files.map(({ place, edits }) => ({
      artifactLocation: artifactOf(place),
      replacements: edits.map((edit) => ({ deletedRegion: regionOf(edit), insertedContent: { text: edit.edit.text } })),
    })),
  };
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
