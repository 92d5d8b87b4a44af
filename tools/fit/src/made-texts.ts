/** Texts made from valid ones, for the situations that files of people's mistakes do not have. */
import { type Parser, type Token, tokenize } from "@darn/combinators";
import { Random } from "../../../packages/combinators/src/testing/random.js";
import { isValid } from "./languages.js";

/** The marks that people leave out, and a string, which may lose its closing quote. */
const FORGETTABLE = /^[,;:=)\]]$|^(["']).+\1$/;

const tokensOf = (parser: Parser<unknown>, text: string): Token[] =>
  tokenize(parser, text).filter(({ kind }) => kind !== "trivia");

function sampleOf<Item>(items: readonly Item[], count: number, seed: number): Item[] {
  const random = new Random(seed);
  const left = [...items];
  return Array.from({ length: Math.min(count, left.length) }, () => left.splice(random.below(left.length), 1)).flat();
}

const invalidAmong = <Made extends { readonly text: string }>(parser: Parser<unknown>, made: readonly Made[]): Made[] =>
  made.filter(({ text }) => !isValid(parser, text));

/** Up to `count` texts that are cut off after a token, and are invalid for that. */
export function prefixesOf(parser: Parser<unknown>, texts: readonly string[], count: number, seed: number): string[] {
  const all = texts.flatMap((text) => tokensOf(parser, text).map(({ span }) => text.slice(0, span.end)));
  return sampleOf(all, count, seed).filter((text) => !isValid(parser, text));
}

export interface NeighbouringSlips extends Slip {
  /** The text with each of the two slips alone. */
  readonly alone: readonly string[];
}

/** Up to `count` texts that have lost a mark on each of two lines in a row. */
export function neighbouringSlips(
  parser: Parser<unknown>,
  texts: readonly string[],
  count: number,
  seed: number,
): NeighbouringSlips[] {
  const all = texts.flatMap((fixed) => {
    const marks = tokensOf(parser, fixed)
      .filter(({ text }) => FORGETTABLE.test(text))
      .map(({ span }) => ({ at: span.end - 1, line: fixed.slice(0, span.start).split("\n").length }));
    return marks.flatMap((first) =>
      marks.filter(({ line }) => line === first.line + 1).map((second) => ({ fixed, first, second })),
    );
  });
  const without = (text: string, { at }: { at: number }): string => text.slice(0, at) + text.slice(at + 1);
  return sampleOf(all, count, seed)
    .map(({ fixed, first, second }) => ({
      text: without(without(fixed, second), first),
      fixed,
      alone: [without(fixed, first), without(fixed, second)],
    }))
    .filter(({ alone }) => alone.every((text) => !isValid(parser, text)));
}

/** The runs of a few lines that are valid by themselves, since short texts give repair little to count. */
export function excerptsOf(parser: Parser<unknown>, texts: readonly string[]): string[] {
  return texts.flatMap((text) => {
    const lines = text.split("\n");
    return lines.flatMap((line, first) =>
      [1, 2, 3, 5, 8].flatMap((count) => {
        const margin = new RegExp(`^${/^ */.exec(line)?.[0]}`, "gm");
        const excerpt = lines
          .slice(first, first + count)
          .join("\n")
          .replace(margin, "");
        return line.trim() !== "" && isValid(parser, excerpt) ? excerpt : [];
      }),
    );
  });
}

/** A broken text, and the valid one that it was made from. */
export interface Slip {
  readonly text: string;
  readonly fixed: string;
}

/** Up to `count` texts that are invalid because one line has moved by a space, or to the margin of another. */
export function movedLines(parser: Parser<unknown>, texts: readonly string[], count: number, seed: number): Slip[] {
  const all = texts.flatMap((fixed) => {
    const lines = fixed.split("\n");
    return lines.flatMap((line, index) =>
      [` ${line}`, line.replace(/^ /, ""), line.replace(/^ {4}/, ""), line.replace(/^ {4}/, "\t")]
        .filter((moved) => moved !== line)
        .map((moved) => ({ text: lines.with(index, moved).join("\n"), fixed })),
    );
  });
  return invalidAmong(parser, sampleOf(all, count, seed));
}

/** Up to `count` texts that have lost one or two closers which stood on lines of their own, or the end of a long string. */
export function lostClosers(parser: Parser<unknown>, texts: readonly string[], count: number, seed: number): Slip[] {
  const random = new Random(seed);
  const all = texts.flatMap((fixed) => {
    const closers = [...fixed.matchAll(/\n *(?:[)\]}]|end|<\/\w+>|\{% end\w+ %\})(?=[,;]?$)|"""$/gm)];
    const without = (text: string, { 0: closer, index }: RegExpExecArray): string =>
      text.slice(0, index) + text.slice(index + closer.length);
    return closers.flatMap((closer, at) => [
      { text: without(fixed, closer), fixed },
      ...(at > 0 ? [{ text: without(without(fixed, closer), random.pick(closers.slice(0, at))), fixed }] : []),
    ]);
  });
  return invalidAmong(parser, sampleOf(all, count, seed));
}

/** Up to `count` texts in which a line has lost a closer at its end, with the marks after it or without. */
export function unclosedLines(parser: Parser<unknown>, texts: readonly string[], count: number, seed: number): Slip[] {
  const all = texts.flatMap((fixed) =>
    [...fixed.matchAll(/[)\]](?:[:;]| \{)$/gm)].flatMap(({ 0: end, index }) =>
      [1, end.length].map((length) => ({ text: fixed.slice(0, index) + fixed.slice(index + length), fixed })),
    ),
  );
  return invalidAmong(parser, sampleOf(all, count, seed));
}

/** Up to `count` texts in which a number has letters glued to it. */
export function gluedNumbers(parser: Parser<unknown>, texts: readonly string[], count: number, seed: number): Slip[] {
  const all = texts.flatMap((fixed) =>
    [...fixed.matchAll(/(?<=[=(] ?\d+)(?![\w.])/g)].flatMap(({ index }) =>
      ["px", "abc"].map((unit) => ({ text: fixed.slice(0, index) + unit + fixed.slice(index), fixed })),
    ),
  );
  return invalidAmong(parser, sampleOf(all, count, seed));
}

/** Up to `count` texts in which a closing tag is stray, is another, or has lost a character. */
export function damagedTags(parser: Parser<unknown>, texts: readonly string[], count: number, seed: number): Slip[] {
  const random = new Random(seed);
  const all = texts.flatMap((fixed) => {
    const tags = [...fixed.matchAll(/<\/\w+>|\{% end\w+ %\}/g)];
    return tags.flatMap(({ 0: tag, index }) => {
      const other = random.pick(tags)[0];
      const texts = [other, tag + other, tag.slice(1), tag[0] + tag.slice(2)].map(
        (written) => fixed.slice(0, index) + written + fixed.slice(index + tag.length),
      );
      return [...texts, fixed + other].map((text) => ({ text, fixed }));
    });
  });
  return invalidAmong(parser, sampleOf(all, count, seed));
}

/** Up to `count` texts in which a line is still being typed: it stops after a `.`, a `(` or an operator. */
export function shortLines(
  parser: Parser<unknown>,
  texts: readonly string[],
  count: number,
  seed: number,
): { text: string; shortAt: number }[] {
  const all = texts.flatMap((whole) =>
    tokensOf(parser, whole).flatMap(({ text, span: { end } }) => {
      const rest = whole.slice(end).replace(/^.+/, "");
      return /^[.(=+<>]$/.test(text) && rest.trim() !== "" ? { text: whole.slice(0, end) + rest, shortAt: end } : [];
    }),
  );
  return invalidAmong(parser, sampleOf(all, count, seed));
}
