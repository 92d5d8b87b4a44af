/** A mistake in a grammar, as opposed to one in its input. The message names the rule and the remedy. */
export class GrammarError extends Error {
  override readonly name = "GrammarError";
}
