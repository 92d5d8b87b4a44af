import type { Edit, Source } from "@darn/errors";

/** How many edits of one fix are listed. The rest are counted. */
const MAX_LISTED = 6;

/** How many characters of an edit's text are quoted. */
const MAX_QUOTED = 40;

/**
 * What the edits of a fix do to `source`, in one line. Where there are several, each has its place.
 *
 * @example "insert `,` at 1:3, 1:5; remove `;` at 2:1"
 */
export function describeEdits(edits: readonly Edit[], source: Source): string {
  if (edits.length === 1) return edits.map((edit) => actionOf(edit, source)).join();
  const places = new Map<string, string[]>();
  for (const edit of edits.slice(0, MAX_LISTED)) {
    const action = actionOf(edit, source);
    const { line, column } = source.position(edit.span.start);
    places.set(action, [...(places.get(action) ?? []), `${line}:${column}`]);
  }
  const listed = Array.from(places, ([action, where]) => `${action} at ${where.join(", ")}`);
  const rest = edits.length > MAX_LISTED ? [`and ${edits.length - MAX_LISTED} more`] : [];
  return [...listed, ...rest].join("; ");
}

function actionOf({ span, text }: Edit, source: Source): string {
  const old = source.text.slice(span.start, span.end);
  if (old === "") return `insert ${quoted(text)}`;
  return text === "" ? `remove ${quoted(old)}` : `replace ${quoted(old)} with ${quoted(text)}`;
}

function quoted(text: string): string {
  const flat = text.replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "");
  if (flat === "") return /[\r\n]/.test(text) ? "a line break" : "white space";
  const shown = Array.from(flat.slice(0, 2 * MAX_QUOTED))
    .slice(0, MAX_QUOTED)
    .join("");
  return `\`${shown}${shown.length < flat.length ? "..." : ""}\``;
}
