import type { Diagnostic, Fix, Label, Span } from "@darn/errors";
import { catalogue } from "../catalogue/catalogue.js";
import { endOf, startOf } from "./context.js";
import type { Term } from "./program.js";
import { describe, shapeOf, type Type } from "./types.js";

/** The type that a place calls for, and the reason. */
export interface Expectation {
  readonly type: Type;
  readonly because?: Label;
  readonly note?: string;
}

export const becauseOf = (type: Type, span: Span, message = "expected because of this"): Expectation => ({
  type,
  because: { span, message },
});

export function mismatch(
  found: Term,
  { type, because, note }: Expectation,
  fixes = conversion(found, type),
): Diagnostic {
  const fields = { expected: describe(type), found: describe(found.type) };
  const labels = [{ span: found.span, message: `this is ${fields.found}` }, ...(because ? [because] : [])];
  return catalogue.create("E0301", fields, {
    labels,
    ...(note && { notes: [note] }),
    ...(fixes.length > 0 && { fixes }),
  });
}

/** The built-in that turns a value into the type wanted, as a fix, where that cannot fail. */
export function conversion({ span, type }: Term, wanted: Type): Fix[] {
  const from = shapeOf(type);
  const to = shapeOf(wanted);
  const isNumeric = (from === "int" && to === "float") || (from === "float" && to === "int");
  if (!isNumeric && (to !== "string" || from === "array")) return [];
  const edits = [
    { span: startOf(span), text: `${to}(` },
    { span: endOf(span), text: ")" },
  ];
  return [{ message: `convert it with \`${to}\``, edits, applicability: "maybe" }];
}
