import { tokenize } from "@darn/combinators";
import type { Diagnostic, Source } from "@darn/errors";
import { json } from "@darn/json";
import { clip } from "./clip.js";

/** A double holds any 15 digits with an exponent of two, so most texts need no second parse. */
const MAY_ROUND = /[\d.]{16}|\d[eE][+-]?\d{3}/;

const DECIMAL = /^-?(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;

const MAX_QUOTED_LENGTH = 40;

/** Warnings for the numbers of a JSON text that its value shows as other numbers. */
export function roundedNumbers(source: Source): Diagnostic[] {
  if (!MAY_ROUND.test(source.text)) return [];
  return tokenize(json, source).flatMap(({ text, span }): Diagnostic[] => {
    const value = String(Number(text));
    if (!DECIMAL.test(text) || normalised(text) === normalised(value)) return [];
    return [
      {
        severity: "warning",
        code: "json/rounded",
        message: `\`${clip(text, MAX_QUOTED_LENGTH)}\` becomes \`${value}\``,
        labels: [{ span, message: "a JavaScript number cannot hold this" }],
        help: ["to keep it exact, write it as a string"],
      },
    ];
  });
}

/** The same for every way to write one magnitude: `120`, `1.20e2` and `0.12e3` are all `12e3`. */
function normalised(number: string): string | undefined {
  const [, whole, fraction = "", exponent = "0"] = DECIMAL.exec(number) ?? [];
  if (whole === undefined) return undefined;
  const digits = (whole + fraction).replace(/^0+/, "");
  const significant = digits.replace(/(?<!0)0+$/, "");
  return digits === "" ? "0" : `${significant}e${Number(exponent) + digits.length - fraction.length}`;
}
