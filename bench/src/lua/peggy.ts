const KEYWORDS =
  "and break do elseif else end false for function goto if in local nil not or repeat return then true until while".split(
    " ",
  );

/** The Lua of examples/languages, for Peggy. It is here for its size and its start-up, and yields other values. */
export const grammar = String.raw`
Chunk = _ @Block
Block = s:Stat* r:(RETURN @ExpList? (";" _)?)? { return [s,r]; }
Stat = ";" _ / BREAK / GOTO Name / "::" _ Name "::" _ / DO Block END / WHILE Exp DO Block END / REPEAT Block UNTIL Exp
 / IF Exp THEN Block (ELSEIF Exp THEN Block)* (ELSE Block)? END
 / FOR (Name "=" _ Exp "," _ Exp ("," _ Exp)? / NameList IN ExpList) DO Block END
 / FUNCTION Name|1..,"." _| (":" _ Name)? Params Block END / LOCAL FUNCTION Name Params Block END
 / LOCAL (Name ("<" _ Name ">" _)?)|1..,"," _| ("=" _ ExpList)? / Suffixed|1..,"," _| "=" _ ExpList / Suffixed
NameList = Name|1..,"," _|
ExpList = Exp|1..,"," _|
Params = "(" _ @(Name / "..." _)|..,"," _| ")" _
Exp = And (OR And)*
And = Cmp (AND Cmp)*
Cmp = Bit (("<="/">="/"<"/">"/"~="/"==") _ Bit)*
Bit = Cat (("<<"/">>"/"&"/"|") _ Cat)*
Cat = Add (".." _ Cat)?
Add = Mul ([+-] _ Mul)*
Mul = Un (("*"/"//"/"/"/"%") _ Un)*
Un = (NOT / [#~-] _) Un / Pow
Pow = Operand ("^" _ Un)?
Operand = NIL / TRUE / FALSE / Number / String / "..." _ / FUNCTION Params Block END / Table / Suffixed
Suffixed = (Name / "(" _ @Exp ")" _) ("." _ Name / "[" _ Exp "]" _ / (":" _ Name)? Args)*
Args = "(" _ @ExpList? ")" _ / Table / String
Table = "{" _ @Field|..,[,;] _| ([,;] _)? "}" _
Field = "[" _ Exp "]" _ "=" _ Exp / Name "=" _ Exp / Exp
Name "name" = !Kw @$([a-zA-Z_][a-zA-Z0-9_]*) _
Number "number" = @$("0" [xX] [0-9a-fA-F]+ / ([0-9]+ "."? [0-9]* / "." [0-9]+) ([eE] [+-]? [0-9]+)?) _
String "string" = @$('"' ([^"\\\n] / "\\" .)* '"' / "'" ([^'\\\n] / "\\" .)* "'" / Long) _
Long = "[" a:$"="* "[" (!("]" b:$"="* "]" &{return a===b}) .)* "]" "="* "]"
_ = ([ \t\r\n]+ / "--" (Long / [^\n]*))*
Kw = ${KEYWORDS.map((word) => word.toUpperCase()).join(" / ")}
${KEYWORDS.map((word) => `${word.toUpperCase()} = @"${word}" ![a-zA-Z0-9_] _`).join("\n")}
`;
