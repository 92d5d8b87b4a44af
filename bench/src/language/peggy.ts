import peggy from "peggy";
import { KEYWORDS, LEVELS, nodes } from "./syntax.js";

const anyOf = (texts: readonly string[]): string => texts.map((text) => JSON.stringify(text)).join(" / ");

// One rule a level, each a head and a tail, as in Peggy's own examples. No rule is tried twice, so no cache is needed.
const levels = LEVELS.map(
  (level, index) => `Level${index + 1} = head:Level${index} tail:(@(${anyOf(level)}) _ @Level${index})* {
    return tail.reduce((left, [operator, right]) => nodes.binary(left, operator, right), head);
  }`,
);

export const grammar = String.raw`
{ const { nodes } = options; }
Program = _ @Statement*
Statement
  = "let" !Part _ name:Name "=" _ value:Expression ";" _ { return nodes.let(name, value); }
  / "if" !Part _ test:Expression body:Block otherwise:("else" !Part _ @Block)? {
      return nodes.if(test, body, otherwise ?? []);
    }
  / "while" !Part _ test:Expression body:Block { return nodes.while(test, body); }
  / @Expression ";" _
Block = "{" _ @Statement* "}" _
Expression = Level${LEVELS.length}
${levels.join("\n")}
Level0 = operator:[-!] _ operand:Level0 { return nodes.unary(operator, operand); } / Postfix
Postfix = head:Operand tail:("(" _ @Expression|.., "," _| ")" _ / "[" _ @Expression "]" _)* {
  return tail.reduce((left, part) => (Array.isArray(part) ? nodes.call(left, part) : nodes.index(left, part)), head);
}
Operand
  = digits:$([0-9]+ ("." [0-9]+)?) _ { return nodes.number(Number(digits)); }
  / '"' text:$[^"\n]* '"' _ { return nodes.string(text); }
  / name:Name { return nodes.name(name); }
  / "(" _ @Expression ")" _
Name "identifier" = !((${anyOf(KEYWORDS)}) !Part) @$([A-Za-z_] Part*) _
Part = [A-Za-z0-9_]
_ "whitespace" = ([ \t\n\r]+ / "//" [^\n]*)*
`;

const parser = peggy.generate(grammar);

export const parse = (text: string): unknown => parser.parse(text, { nodes });
