import { plainText, type Span } from "@darn/errors";
import type { Batch } from "../resolve/batch.js";
import type { Entry } from "../resolve/entries.js";
import type { Place } from "../resolve/files.js";
import { safeJson } from "../text/safe.js";

/** Goes up only if a reader of the version before would misread the new one. */
export const JSON_VERSION = 1;

/** The diagnostics as they are, with `text` and each `location` added for readers that have no sources. */
export function json({ entries, omitted }: Batch): string {
  return safeJson({ version: JSON_VERSION, diagnostics: entries.map(recordOf), omitted });
}

function recordOf({ diagnostic, place, allLabels, snippets, fixes, children }: Entry): object {
  const { severity, severityName, code, url, message, origins, notes, help, footers } = diagnostic;
  const nested = (relation: Entry["relation"], given: readonly unknown[] | undefined): object[] | undefined => {
    const records = children.filter((child) => child.relation === relation).map(recordOf);
    return given || records.length > 0 ? records : undefined;
  };
  return {
    severity,
    severityName,
    code,
    url,
    message,
    text: plainText(message),
    location: place && locationOf(place),
    labels:
      diagnostic.labels &&
      allLabels.map((placed) => {
        const { span, message, primary, note, optional } = placed.label;
        return { ...whereIs(span, placed), message, primary, note, optional };
      }),
    snippets: diagnostic.snippets?.map(({ span }, index) => whereIs(span, snippets[index] as Place)),
    origins: origins?.map(({ source, line, column }) => ({ source, line, column })),
    notes,
    help,
    footers: footers?.map(({ severity, severityName, message }) => ({ severity, severityName, message })),
    fixes:
      diagnostic.fixes &&
      fixes.map(({ fix: { message, applicability }, edits }) => ({
        message,
        applicability,
        edits: edits.map((placed) => ({ ...whereIs(placed.edit.span, placed), text: placed.edit.text })),
      })),
    causes: nested("cause", diagnostic.causes),
    related: nested("related", diagnostic.related),
  };
}

/** Offsets stay as they were given, but for those that JSON cannot hold. */
function whereIs(span: Span, place: Place): object {
  const start = Number.isFinite(span.start) ? span.start : place.start;
  const end = Number.isFinite(span.end) ? span.end : place.end;
  return { span: { start, end, source: span.source }, location: locationOf(place) };
}

function locationOf({ file: { name, source }, start, end }: Place): object | undefined {
  return source && { file: name, start: source.position(start), end: source.position(end) };
}
