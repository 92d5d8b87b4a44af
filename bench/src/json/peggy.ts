import peggy from "peggy";

// Tokens are taken whole with `$`, and lists use the repetition operator with a delimiter.
export const grammar = String.raw`
Json = _ @Value
Value = @(String / Number / Object / Array / "true" { return true; } / "false" { return false; } / "null" { return null; }) _
Object = "{" _ members:Member|.., "," _| "}" { return Object.fromEntries(members); }
Member = @String _ ":" _ @Value
Array = "[" _ @Value|.., "," _| "]"
String "string" = quoted:$('"' ([^"\\\x00-\x1f]+ / "\\" (["\\/bfnrt] / "u" [0-9a-fA-F]|4|))* '"') {
  return quoted.includes("\\") ? JSON.parse(quoted) : quoted.slice(1, -1);
}
Number "number" = digits:$("-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?) { return Number(digits); }
_ "whitespace" = [ \t\n\r]*
`;

const parser = peggy.generate(grammar);

export const parse = (text: string): unknown => parser.parse(text);
