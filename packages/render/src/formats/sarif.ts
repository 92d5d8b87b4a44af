import type { Severity } from "@darn/errors";
import type * as Sarif from "sarif";
import type { Batch } from "../resolve/batch.js";
import type { Entry } from "../resolve/entries.js";
import { type Place, UNNAMED } from "../resolve/files.js";
import type { Settings } from "../resolve/settings.js";
import { safeJson, safeLink } from "../text/safe.js";
import { uriOf, utf16Position } from "./addresses.js";
import { digestOf, type SoundFix } from "./digest.js";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

const LEVELS: Readonly<Record<Severity, Sarif.Result.level>> = {
  bug: "error",
  error: "error",
  warning: "warning",
  note: "note",
  help: "note",
};

/** A SARIF 2.1.0 log of one run. */
export function sarif({ entries, closing, settings }: Batch): string {
  const { name, version, url } = settings.tool;
  const notifications = closing.map(({ text }): Sarif.Notification => ({ level: "note", message: { text } }));
  const run: Sarif.Run = {
    tool: { driver: { name, version, informationUri: safeLink(url), rules: rulesOf(entries) } },
    columnKind: "utf16CodeUnits",
    newlineSequences: ["\r\n", "\n", "\r"],
    results: entries.map((entry) => resultOf(entry, settings)),
    invocations: unlessEmpty(notifications) && [
      { executionSuccessful: true, toolExecutionNotifications: notifications },
    ],
  };
  return safeJson({ $schema: SCHEMA, version: "2.1.0", runs: [run] } satisfies Sarif.Log);
}

function rulesOf(entries: readonly Entry[]): Sarif.ReportingDescriptor[] {
  const urls = new Map<string, string | undefined>();
  for (const { diagnostic } of entries) {
    const id = ruleIdOf(diagnostic);
    urls.set(id, urls.get(id) ?? (diagnostic.code ? safeLink(diagnostic.url) : undefined));
  }
  return [...urls].map(([id, helpUri]) => ({ id, helpUri }));
}

// Viewers group results by rule, and some refuse a result that has none.
function ruleIdOf({ code, severity }: Entry["diagnostic"]): string {
  return code || severity;
}

function resultOf(entry: Entry, settings: Settings): Sarif.Result {
  const { message, leadText, details, asides, fixes } = digestOf(entry, settings);
  return {
    ruleId: ruleIdOf(entry.diagnostic),
    level: LEVELS[entry.diagnostic.severity],
    message: messageOf([message, ...details].join("\n")),
    locations: entry.lead && [locationOf(entry.lead, leadText)],
    relatedLocations: unlessEmpty(asides.map(({ place, text }, id) => ({ id, ...locationOf(place, text) }))),
    // The schema wants no two fixes alike.
    fixes: unlessEmpty([...new Map(fixes.map(fixOf).map((fix) => [JSON.stringify(fix), fix])).values()]),
  };
}

/** In a SARIF message `{0}` is a placeholder and `[a](b)` a link, so neither may arise by chance. */
function messageOf(text: string): Sarif.Message {
  const literal = text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text;
  return { text: literal.replace(/[{}]/g, "$&$&") };
}

function locationOf(place: Place, text: string): Sarif.Location {
  return {
    physicalLocation: { artifactLocation: artifactOf(place), region: regionOf(place) },
    message: text === "" ? undefined : messageOf(text),
  };
}

function artifactOf({ file }: Place): Sarif.ArtifactLocation {
  return { uri: uriOf(file.name ?? UNNAMED) };
}

function regionOf({ file: { source }, start, end }: Place): Sarif.Region {
  if (!source) return { charOffset: start, charLength: end - start };
  const from = utf16Position(source, start);
  const to = utf16Position(source, end);
  return { startLine: from.line, startColumn: from.units + 1, endLine: to.line, endColumn: to.units + 1 };
}

function fixOf({ title, files }: SoundFix): Sarif.Fix {
  return {
    description: messageOf(title),
    artifactChanges: files.map(({ place, edits }) => ({
      artifactLocation: artifactOf(place),
      replacements: edits.map((edit) => ({ deletedRegion: regionOf(edit), insertedContent: { text: edit.edit.text } })),
    })),
  };
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
