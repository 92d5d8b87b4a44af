import { plainText, report, Source } from "@darn/errors";
import { Lexicon } from "../diagnosis/lexicon.js";
import { Lines } from "../diagnosis/lines.js";
import { EDGE, vocabularyOf } from "../diagnosis/vocabulary.js";
import { engineFor } from "../engine/engine.js";
import { jobOf, type ParseOptions } from "../engine/options.js";
import { nodeOf, type ParserLike } from "../grammar/parser.js";
import { Machine } from "../machine/machine.js";
import { Reader, type Token } from "../statistics/reader.js";
import { type Statistics, store } from "../statistics/stored.js";

/**
 * Counts how valid texts are written, for the parse option `statistics`. Repair learns from the text that it parses in
 * any case; samples help most where that is short. The result holds their most frequent names, and no other text.
 * Throws a `RangeError` for a sample that does not parse.
 *
 * @example list.parse("[1 2]", { statistics: learn(list, ["[1, 2, 3]", "[[4], []]"]) })
 */
export function learn(
  parser: ParserLike,
  samples: Iterable<string | Source>,
  options: Pick<ParseOptions, "maxDepth" | "state"> = {},
): Statistics {
  if (typeof samples === "string" || typeof samples?.[Symbol.iterator] !== "function") {
    throw new TypeError("learn() takes a list of valid texts, as in learn(parser, [text]).");
  }
  const engine = engineFor(nodeOf(parser), true);
  function* tokens(): Generator<Token> {
    let number = 0;
    for (const sample of samples) {
      const job = jobOf(sample, { ...options, recovery: "none" });
      const { status, errors } = engine.parse(job).result;
      const lines = new Lines(job.text, job.start);
      number++;
      if (status !== "ok") {
        const [{ message, labels } = {}] = report(errors).filter(({ severity }) => severity === "error");
        const { line } = new Source(job.text).position(labels?.[0]?.span.start ?? 0);
        throw new RangeError(
          `Sample ${job.sourceName ?? number} is not valid, at line ${line}: ${plainText(message ?? "")}.`,
        );
      }
      const machine = new Machine(engine.program, job.text, job);
      const reader = new Reader(machine, new Lexicon(machine), lines);
      for (let token = reader.next(reader.edge(0)); ; token = reader.next(token)) {
        yield token;
        reader.forget();
        if (token.kind.id === EDGE) break;
      }
    }
  }
  return store(vocabularyOf(new Machine(engine.program, "", jobOf("", options))), tokens());
}
