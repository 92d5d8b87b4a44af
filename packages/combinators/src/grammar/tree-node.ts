import type { Span } from "@darn/errors";
import { describe } from "../graph/build.js";
import { GrammarError } from "../graph/grammar-error.js";
import type { SeqNode } from "../graph/node.js";
import { nodeOf, type Parser, parserOf } from "./parser.js";
import { type NamedParts, type Part, record } from "./structure.js";

type Fields<Tag, Parts extends readonly Part[]> = (Tag extends string ? { kind: Tag } : Tag) &
  NamedParts<Parts> & { span: Span };

/**
 * A `record` with a tag and a span: a node of a syntax tree. A string is the field `kind`; an object gives the fields
 * as they are. Either keeps its literal type, so a choice of nodes is a discriminated union.
 *
 * @example node("let", "let", { name }) // Parser<{ kind: "let"; name: string; span: Span }>
 */
export function node<
  const Tag extends string | Readonly<Record<string, string | number | boolean>>,
  const Parts extends readonly Part[],
>(tag: Tag, ...parts: Parts): Parser<{ -readonly [K in keyof Fields<Tag, Parts>]: Fields<Tag, Parts>[K] }> {
  const own: object = typeof tag === "string" ? { kind: tag } : tag;
  const isPlain = typeof own === "object" && own?.constructor === Object;
  DARN_CHECK: if (!isPlain || Object.values(own).some((value) => typeof value === "object"))
    throw new GrammarError(`node() takes a tag first, as in node("call", …), not ${describe(tag)}.`);
  const fields = record(...parts) as Parser<object>;
  const names = (nodeOf(fields) as SeqNode).shape as readonly string[];
  const taken = names.find((name) => name === "span" || Object.hasOwn(own, name));
  DARN_CHECK: if (taken !== undefined)
    throw new GrammarError(`node() sets the field "${taken}" itself. Rename that part.`);
  const copy: Readonly<Record<string, unknown>> = { ...own };
  // Assigning is several times faster than spreading twice, but would set the prototype for this one name.
  const assigns = !names.includes("__proto__") && !Object.hasOwn(copy, "__proto__");
  const apply = (named: unknown, span: Span): object =>
    assigns ? Object.assign({}, copy, named, { span }) : { ...copy, ...(named as object), span };
  return parserOf({
    kind: "map",
    item: nodeOf(fields),
    apply,
    purpose: { kind: "node", tag: copy, keys: Object.keys(copy) },
  });
}
