/** Slips that people's files show too seldom to fit, put into valid texts. Each undoes what one proposal mends. */
import type { Harm, Target } from "../../../packages/combinators/src/testing/wounds.js";

const ADDRESSES = [
  "https://example.org/a/b",
  "docs/notes.txt",
  "red-wool",
  "v2.1",
  "12px",
  "2031-05-17",
  "north gate",
  "kim@example.org",
];

const ofString =
  (harm: (content: string, quote: string, target: Target) => ReturnType<Harm>): Harm =>
  (target) => {
    const [, quote, content] = /^(["'])(?!\1)(.+)\1$/.exec(target.text) ?? [];
    return quote && content ? harm(content, quote, target) : undefined;
  };

/** The string with something in place of its first space. */
const atSpace = (by: (quote: string) => string): Harm =>
  ofString((content, quote) => (content.includes(" ") ? quote + content.replace(" ", by(quote)) + quote : undefined));

export const RARE_SLIPS: readonly Harm[] = [
  ofString((content) => content),
  ofString((content) => content),
  ofString((content, quote, { random }) =>
    random.pick([quote + quote + content + quote, quote + content + quote + quote]),
  ),
  ofString((content, quote, { tokens, index }) => {
    const next = tokens[index + 1]?.text ?? "";
    return /^[,:)]$/.test(next)
      ? new Map([
          [index, quote + content + next + quote],
          [index + 1, ""],
        ])
      : undefined;
  }),
  ofString(
    (content, quote, { random }) => quote + content + random.pick([..."”'\"`"].filter((other) => other !== quote)),
  ),
  atSpace((quote) => ` ${quote} + ${quote}`),
  atSpace(() => "\n  "),
  ofString((content, quote) =>
    content.includes("'") && quote === '"' ? quote + content.replace("'", "\\'") + quote : undefined,
  ),
  ({ text, random }) => (/^\d+\.\d+$/.test(text) ? text.replace(".", random.pick([",", ". ", " ."])) : undefined),
  ({ text, random }) =>
    /^[1-9]\d{3,}$/.test(text) ? text.replace(/\B(?=(?:\d{3})+$)/g, random.pick([",", " "])) : undefined,
  ({ text, random }) => (/^[a-z]+_\w+$/i.test(text) ? text.replace("_", random.pick(["-", " "])) : undefined),
  ({ text, tokens, index }) =>
    tokens[index]?.kind === "pattern" && /^[a-z]\w+$/i.test(text) ? `"${text}"` : undefined,
  ({ text, random }) => (/^\w+$/.test(text) ? random.pick([`"${text}`, `${text}"`]) : undefined),
  // A string or a comment of several lines loses its closer.
  ({ text }) => (/^(?:"""|\[\[)[\s\S]+/.test(text) ? text.replace(/(?:"""|\]\])$/, "") : undefined),
];

/** The same texts with other strings in them: addresses, paths and measures, which people often leave unquoted. */
export function withAddresses(texts: readonly string[]): string[] {
  let count = 0;
  return texts.map((text) =>
    text.replace(
      /(?<=[=:,[(] ?)(["'])[\w ]+\1(?!:)/g,
      (_, quote) => quote + ADDRESSES[count++ % ADDRESSES.length] + quote,
    ),
  );
}
