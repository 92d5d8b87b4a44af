import { identifyClass } from "./identify-class.js";

/** A mistake in a grammar, as opposed to one in its input. The message names the rule and the remedy. */
export class GrammarError extends Error {
  /** @internal */
  static readonly classId: string = /* @__PURE__ */ identifyClass(this, "darn/GrammarError");

  override readonly name = "GrammarError";
}
