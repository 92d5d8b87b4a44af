/** parjs says what it expected in prose only. This reads its own phrases back into data. */
import type { Expectation } from "@darn/errors";

export const NO_REPETITION = "expected at least one match";
/** The `expecting` of a `toParjs` parser whose grammar has no name at its top. */
export const UNNAMED = "expecting what a Darn grammar matches";

const label = (name: string): Expectation[] => [{ kind: "label", label: name }];
const texts = (all: Iterable<string>): Expectation[] => Array.from(all, (text) => ({ kind: "text", text }));
const inBase = (noun: string, base: string): Expectation[] => label(base === "10" ? noun : `${noun} in base ${base}`);

type Phrase = readonly [pattern: RegExp, read: (detail: string) => Expectation[]];

const PHRASES: readonly Phrase[] = [
  [/^expecting '(.*)'(?: \(case insensitive\))?$/s, (text) => texts([text])],
  [/^expecting any of '(.*)'$/s, (list) => texts(list.split("', '"))],
  [/^expecting input matching '(.*)'$/s, (source) => [{ kind: "pattern", pattern: `/${source}/` }]],
  [/^(?:expecting end of input|parsers did not consume all input)$/, () => [{ kind: "end" }]],
  [/^expecting newline$/, () => texts(["\n"])],
  [/^any char of (.*)$/s, (chars) => texts(new Set(chars))],
  [/^no char of: /, () => label("another character")],
  [/^expecting a (?:un)?signed integer in base (\d+)$/, (base) => inBase("integer", base)],
  [/^expecting a digit in base (\d+)$/, (base) => inBase("digit", base)],
  [/^expecting a floating-point number$/, () => label("number")],
  [/^one or more digits$/, () => label("digit")],
  [/^expecting a whitespaced character$/, () => label("white space")],
  [/^expecting (?:a character|1 characters)$/, () => label("more text")],
  [/^expecting a character matching a predicate$/, () => label("another character")],
];

/** Phrases that describe parjs's combinators and say nothing of the input. */
const EMPTY_PHRASE = new RegExp(
  `^(?:expecting one of: |not expecting: |(?:expecting )?internal parser )|<dynamic>$|^(?:${[
    "(?:expecting )?anything",
    "unbound delayed parser",
    "failed to fulfill a predicate",
    "succeeded without capturing input",
    "User initiated failure\\.",
    NO_REPETITION,
    UNNAMED,
  ].join("|")})$`,
);

const LEAD_IN = /^expect(?:ing|ed):? /i;

/** What a reason says was expected. Nothing, if it is a message of the grammar's author. */
export function expectationsIn(reason: string): Expectation[] | undefined {
  if (EMPTY_PHRASE.test(reason)) return [];
  for (const [pattern, read] of PHRASES) {
    const match = pattern.exec(reason);
    if (match) return read(match[1] ?? "");
  }
  // "expected 3 items, but got 2" is a whole message.
  return LEAD_IN.test(reason) && !/\b(?:but|got|found)\b/.test(reason) ? label(bare(reason)) : undefined;
}

/** The name that `.expects` gave a parser, as a label. Nothing, if parjs made up its `expecting`. */
export function givenName({ type, expecting }: { type: string; expecting: string }): string | undefined {
  // These take their `expecting` from a message, from their parts, or from a number.
  const derived = type === "fail" || type === "expects" || /^expecting \d+ characters$| or expecting /.test(expecting);
  const builtIn = EMPTY_PHRASE.test(expecting) || PHRASES.some(([pattern]) => pattern.test(expecting));
  return derived || builtIn ? undefined : bare(expecting) || undefined;
}

const bare = (phrase: string): string => phrase.replace(LEAD_IN, "").replace(/^an? /, "");
