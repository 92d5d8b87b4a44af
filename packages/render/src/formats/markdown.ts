import { plainText } from "@darn/errors";
import { splitAtCode } from "../layout/messages.js";
import { layOutTree } from "../layout/picture.js";
import type { Batch } from "../resolve/batch.js";
import type { Entry } from "../resolve/entries.js";
import type { Settings } from "../resolve/settings.js";
import { titleText } from "../resolve/wording.js";
import { rowText } from "../text/row.js";
import { safeLine, safeLink } from "../text/safe.js";

/** Each diagnostic as a line of prose, and the rest of its picture in a fenced block. */
export function markdown({ entries, closing, settings }: Batch): string {
  const blocks = entries.flatMap((entry) => {
    const body = layOutTree(entry, settings).body.map(rowText).join("\n");
    return [headingOf(entry, settings), body && fenced(body)].filter(Boolean);
  });
  return [...blocks, ...closing.map(({ text }) => `**${text}**`)].join("\n\n");
}

function headingOf(entry: Entry, settings: Settings): string {
  const { message, url } = entry.diagnostic;
  const title = escapeMarkdown(titleText(entry, settings));
  const link = safeLink(url);
  const words = splitAtCode(safeLine(plainText(message), settings.charset))
    .map((part, index) => (index % 2 === 0 ? escapeMarkdown(part) : part))
    .join("");
  // With no title before it, a `#` or a `1.` would begin a block.
  if (title === "") return words.trim().replace(/^(\d*)([#+=.)-])/, "$1\\$2");
  return `**${link ? `[${title}](<${link.replaceAll("&", "&amp;")}>)` : title}:** ${words}`.trimEnd();
}

function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>&~|$]/g, "\\$&");
}

function fenced(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}
