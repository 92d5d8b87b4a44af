import type { ParserLike } from "@darn/combinators";
import { engineFor, jobOf, Machine, nodeOf, usesIn, vocabularyOf } from "@darn/combinators/internal";
import type { Diagnostic } from "@darn/errors";
import type { TextMateGrammar } from "./format.js";
import { Lexemes } from "./lexemes.js";
import { placesOf } from "./places.js";
import { Plan } from "./plan.js";
import { Repository } from "./repository.js";
import { TokenRules } from "./token-rules.js";

/** What `toTextMate` gives. */
export interface TextMateResult {
  readonly grammar: TextMateGrammar;
  /** What it cannot express. The codes begin with `textmate/`. */
  readonly warnings: readonly Diagnostic[];
}

/**
 * A TextMate grammar, for VS Code, GitHub and Shiki, that colours valid text as `tokenize` reads it. `name` is the
 * language's id: it ends each scope, and the whole is `source.NAME`.
 *
 * @example writeFileSync("conf.tmLanguage.json", JSON.stringify(toTextMate(grammar, { name: "conf" }).grammar));
 */
export function toTextMate(parser: ParserLike, options: { readonly name: string }): TextMateResult {
  const name = options?.name;
  if (typeof name !== "string" || !/^[\w+#-]+$/.test(name))
    throw new RangeError(
      `toTextMate() needs a name of letters, digits and "-", as in { name: "conf" }, not ${JSON.stringify(name)}.`,
    );
  const { program } = engineFor(nodeOf(parser), true);
  const machine = new Machine(program, "", jobOf(""));
  const rules = new TokenRules(machine, name);
  const lexemes = new Lexemes(machine, rules);
  const comments = vocabularyOf(machine).trivia.flatMap((op) => (op.kind === "mistake" ? [] : lexemes.ofTrivia(op)));
  const plan = new Plan(lexemes, placesOf(machine, lexemes), comments);
  for (const { meant, taken, sample } of plan.confusions()) {
    rules.warn(
      "context",
      `\`${sample}\` is coloured as ${taken.name} even where it is ${meant.name}: only a parse tells the two apart`,
    );
  }
  if (usesIn(program).some(({ op }) => op.kind === "chain" && !op.scope.peeking))
    rules.warn("chain", "the tokens that only a `.chain` goes on with get no colour");
  const repository = new Repository(plan, lexemes, name, !rules.embedsCode && plan.isFlat);
  const patterns = repository.top();
  return {
    grammar: { name, scopeName: `source.${name}`, patterns, repository: { ...repository.rules, ...rules.repository } },
    warnings: rules.warnings,
  };
}
