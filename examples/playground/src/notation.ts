/** What may stand before the first rule of a Peggy grammar, or before the first statement of a function. */
const COMMENTS = /^(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/;

/**
 * Whether a person's grammar is Peggy's, and not JavaScript. That starts with an initializer, or with a rule such as
 * `list "a list" =`. In strict mode, no function has a reason to start with a block or with an assignment.
 */
export const isPeggy = (code: string): boolean =>
  /^(?:\{|(?!(?:const|let|var|return)\b\s*["'])[\p{L}_$][\p{L}\p{N}_$]*\s*(?:"[^"\n]*"|'[^'\n]*')?\s*=(?![=>]))/u.test(
    code.replace(COMMENTS, ""),
  );
