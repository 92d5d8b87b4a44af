import type { Name } from "@darn/editor";
import { BUILT_INS } from "../check/built-ins.js";
import type { Variable } from "../check/scopes.js";
import { spell } from "../check/types.js";
import { BASE_TYPES } from "../syntax/type-names.js";
import { type Document, headOf, linked } from "./meanings.js";

/** How far back the text says what kind of name comes next. */
const MAX_LEAD_LENGTH = 400;

const BEFORE_TYPE = /(?::|->)[\s[]*$/;
const BEFORE_NEW_NAME = /\b(?:let|fn)\s+$|\bfn\s+\p{ID_Continue}+\s*\([^(){};]*$/u;

/** The names in scope: the variables from the nearest outwards, then the functions. */
export function names(document: Document, offset: number): Name[] {
  const { text } = document.source;
  const lead = text.slice(Math.max(0, offset - MAX_LEAD_LENGTH), offset).replace(/\/\/.*/g, "");
  if (BEFORE_TYPE.test(lead)) return BASE_TYPES.map((type) => ({ text: type, kind: "type" }));
  const known = linked(document).names;
  if (!known || BEFORE_NEW_NAME.test(lead)) return [];
  const isInFunction = known.own.some(
    ({ syntax: { body } }) => body.span.start < offset && reaches(text, body.span.end, offset),
  );
  const isVisible = ({ place, scope }: Variable): boolean =>
    (place.isGlobal && isInFunction) || (hasBegun(text, scope.start, offset) && reaches(text, scope.end, offset));
  const variables = known.variables
    .filter(isVisible)
    .sort((a, b) => Number(a.place.isGlobal) - Number(b.place.isGlobal) || b.scope.start - a.scope.start);
  const all: Name[] = [
    ...variables.map(({ name, type }): Name => ({ text: name.text, kind: "variable", detail: spell(type) })),
    ...Array.from(
      known.functions,
      ([name, signature]): Name => ({ text: name, kind: "function", detail: headOf(signature) }),
    ),
    ...Array.from(BUILT_INS, ([name, { usage }]): Name => ({ text: name, kind: "function", detail: usage })),
  ];
  return all.filter((name) => name.text !== "");
}

/** A `let` that lacks its `;` is still being written, until its line ends. */
function hasBegun(text: string, start: number, offset: number): boolean {
  return (
    start <= offset && (text[start - 1] === ";" || text[start] === "{" || text.lastIndexOf("\n", offset - 1) >= start)
  );
}

/** A block that lacks its `}` goes on over the white space after it. */
function reaches(text: string, end: number, offset: number): boolean {
  return offset < end || (text[end - 1] !== "}" && text.slice(end, offset).trim() === "");
}
