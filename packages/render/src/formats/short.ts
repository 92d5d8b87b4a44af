import { Messages } from "../layout/messages.js";
import { paintForTerminal } from "../paint/terminal.js";
import type { Batch } from "../resolve/batch.js";
import type { Entry } from "../resolve/entries.js";
import type { Settings } from "../resolve/settings.js";
import { gistOf, locationText, titleText } from "../resolve/wording.js";
import { type Row, tidy } from "../text/row.js";
import { safeLink } from "../text/safe.js";

/** One line a diagnostic: `file:line:column: error[code]: message`. */
export function short({ entries, closing, settings }: Batch): string {
  const rows = entries.map((entry) => lineOf(entry, settings));
  return paintForTerminal([...rows, ...closing.map((line) => [line])], settings);
}

function lineOf(entry: Entry, settings: Settings): Row {
  const { severity, url } = entry.diagnostic;
  const place = entry.place
    ? [{ text: `${locationText(entry.place, settings)}:`, style: "location" }, { text: " " }]
    : [];
  const title = { text: titleText(entry, settings), style: severity, link: safeLink(url) };
  const words = new Messages(entry, settings).prose(gistOf(entry));
  const oneLine = words.map((piece) => ({ ...piece, text: piece.text.replaceAll("\n", " ") }));
  return tidy([...place, ...(title.text === "" ? [] : [title, { text: ": " }]), ...oneLine]);
}
