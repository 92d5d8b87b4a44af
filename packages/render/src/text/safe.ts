import { IDLE } from "./invisible.js";

/** The characters that a picture is drawn with. */
export type Charset = "unicode" | "ascii";

// What could steer a terminal, reorder or hide text, or make XML ill-formed.
const NEVER_SHOWN = /[\p{Cc}\p{Cs}\p{Bidi_Control}\p{Zl}\p{Zp}\ufff9-\ufffb\ufffe\uffff]/u;
const UNSAFE = new RegExp(`${NEVER_SHOWN.source}|${IDLE}`, "gu");

// biome-ignore lint/suspicious/noControlCharactersInRegex: colours (CSI) and links (OSC) begin with ESC
const ESCAPE_SEQUENCE = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)/g;

const CONTROL_PICTURES = 0x2400;

export function isUnsafe(text: string): boolean {
  return text.search(UNSAFE) >= 0;
}

/** Something visible in place of each character of `text`: `␛`, or `<U+202E>`. */
export function standIn(text: string, charset: Charset): string {
  return Array.from(text, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (charset === "unicode" && code < 0x20) return String.fromCharCode(CONTROL_PICTURES + code);
    return `<U+${code.toString(16).toUpperCase().padStart(4, "0")}>`;
  }).join("");
}

/** A name or a piece of source, on one line, with a stand-in for whatever is unsafe. */
export function safeName(text: string, charset: Charset): string {
  return text.replace(UNSAFE, (character) => standIn(character, charset));
}

/** A message without its escape sequences. CRLF becomes LF, tabs spaces, and what else is unsafe a stand-in. */
export function safeMessage(text: string, charset: Charset): string {
  if (!isUnsafe(text)) return text;
  return text
    .replace(ESCAPE_SEQUENCE, "")
    .replaceAll("\t", "  ")
    .split(/\r?\n/)
    .map((line) => safeName(line, charset))
    .join("\n");
}

/** A message as `safeMessage` gives it, on one line. */
export function safeLine(text: string, charset: Charset): string {
  return safeMessage(text, charset).replaceAll("\n", " ");
}

/** Indented JSON that holds the very same data, with escapes for whatever is unsafe to print. */
export function safeJson(value: unknown): string {
  return JSON.stringify(value, undefined, 2).replace(UNSAFE, (character) =>
    character === "\n"
      ? character
      : character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
}

/** `url` as the target of a link, in printable ASCII. Only a web address can be one. */
export function safeLink(url: string | undefined): string | undefined {
  if (url === undefined || !/^https?:\/\/\S+$/i.test(url) || isUnsafe(url)) return undefined;
  return wellFormedUri(url);
}

/** Escapes what RFC 3986 has no place for: brackets but round an IPv6 host, a second `#`, a `%` that is no escape. */
export function wellFormedUri(uri: string): string {
  const [start = ""] = /^\w+:\/\/(?:\[[\da-f:.]+\])?/i.exec(uri) ?? [];
  const [path = "", ...fragments] = uri
    .slice(start.length)
    .replace(/[^!-~]|["<>[\\\]^`{|}]|%(?![\dA-Fa-f]{2})/gu, encodeURIComponent)
    .split("#");
  return start + path + (fragments.length > 0 ? `#${fragments.join("%23")}` : "");
}

/** Text for an element or an attribute of HTML or XML. */
export function escapeMarkup(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");
}
