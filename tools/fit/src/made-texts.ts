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

/** Up to `count` texts that are cut off after a token, and are invalid for that. */
export function prefixesOf(parser: Parser<unknown>, texts: readonly string[], count: number, seed: number): string[] {
  const all = texts.flatMap((text) => tokensOf(parser, text).map(({ span }) => text.slice(0, span.end)));
  return sampleOf(all, count, seed).filter((text) => !isValid(parser, text));
}

export interface NeighbouringSlips {
  readonly text: string;
  readonly fixed: string;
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
