import { type Diagnostic, type ErrorNode, type ExpectedNode, walk } from "@darn/errors";
import { catalogue, type ParseCode } from "../catalogue/catalogue.js";

/** The codes that follow from Darn's name for the mistake alone. */
const CODES: Readonly<Record<string, ParseCode>> = {
  "syntax/invalid-code-point": "E0104",
  "syntax/number-out-of-range": "E0105",
  "syntax/malformed-token": "E0105",
  "syntax/wrong-quotes": "E0106",
  "syntax/missing-closer": "E0204",
  "syntax/wrong-closer": "E0204",
  "syntax/unmatched-closer": "E0204",
  "syntax/misspelt-keyword": "E0205",
  "syntax/chained-operator": "E0206",
  "syntax/too-deep": "E0209",
  "syntax/token-too-long": "E0209",
  "syntax/too-many-mistakes": "E0209",
};

/** Characters that some token of the language starts with. */
const TOKEN_START = /^[\p{ID_Start}\d_"+\-*/%<>=!&|(){}[\],;:]/u;

/** Gives one of Darn's diagnostics its code and its help from the catalogue. The wording stays Darn's. */
export function withCode(diagnostic: Diagnostic, mistake: ErrorNode): Diagnostic {
  const { severity, code = "", message, ...details } = diagnostic;
  if (catalogue.entry(code)) return diagnostic;
  return { ...catalogue.create(CODES[code] ?? codeOf(code, mistake), { message }, details), severity };
}

function codeOf(slip: string, mistake: ErrorNode): ParseCode {
  const nodes = Array.from(walk([mistake]), ({ node }) => node);
  const failures = nodes.filter((node) => node.kind === "expected");
  const [step] = mistake.kind === "recovery" && !mistake.doubtful ? mistake.steps : [];
  const within = step?.within ?? nodes.findLast((node) => node.kind === "context")?.name;
  if (within === "comment") return "E0103";
  if (slip === "syntax/unclosed-token") return "E0102";
  const culprit = step?.removed ?? failures[0]?.found;
  const text = culprit?.kind === "token" ? culprit.text : undefined;
  if (within === "string") {
    return expects(failures, /escape|hex/) || /^[^\r\n]/.test(text ?? "") ? "E0104" : "E0102";
  }
  if (text !== undefined && !TOKEN_START.test(text)) return "E0101";
  if (/missing-(?:separator|token|opener)/.test(slip)) return "E0203";
  // The parse may have wanted an expression only because of a stray token further back.
  const blamesEarlierToken = step?.removed && step.span.end <= (failures[0]?.previousEnd ?? 0);
  return expects(failures, /^expression$/) && !blamesEarlierToken && slip !== "syntax/doubled-token"
    ? "E0202"
    : "E0201";
}

function expects(failures: readonly ExpectedNode[], label: RegExp): boolean {
  return failures.some(({ expected }) => expected.some((item) => item.kind === "label" && label.test(item.label)));
}
