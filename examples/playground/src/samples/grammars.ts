import type { Sample } from "./sample.js";

export const GRAMMAR_SAMPLES: readonly Sample[] = [
  {
    name: "Settings",
    group: "Broken input",
    grammar: `// Every export of Darn is in scope.
// Nothing here is about errors or recovery.
const value = lazy(() =>
  choice(integer(), quoted(), list).label("value"));
const list = delimited("[", separated(value, ","), "]");

const name = identifier().label("name");
const setting = record(
  keyword("set"), { name }, "=", { value }, ";");

return repeat(setting).skipping(/\\s+/);
`,
    text: `set title = "Wool sock";
set sizes = [38, 39 40];
set rows = 12
set colours = ["red", "grey";
`,
  },
  {
    name: "Calculator",
    group: "Broken input",
    grammar: `const sum = lazy(() =>
  operators(operand, ({ prefix, left, right }) => [
    right("^", (a, _, b) => a ** b),
    prefix("-", (_, a) => -a),
    [left("*", (a, _, b) => a * b),
     left("/", (a, _, b) => a / b)],
    [left("+", (a, _, b) => a + b),
     left("-", (a, _, b) => a - b)],
  ]));

const operand = choice(float(), delimited("(", sum, ")"))
  .label("number")
  .placeholder(0);

return repeat(terminated(sum, ";")).skipping(/\\s+/);
`,
    text: `2 ^ 10 - 24;
(1 + 2 * 3;
6 * * 7;
`,
  },
  {
    name: "Messages of your own",
    group: "Broken input",
    grammar: `const byte = integer().validate((n) => n > 255 && {
  message: "a channel is at most 255",
  label: \`this is \${n - 255} too much\`,
  replacement: "255",
});

const channels = separated(byte, ",", { min: 3, max: 3 });

const colour = preceded(
  keyword("rgb"),
  delimited("(", channels, ")"),
).context("colour");

return repeat(colour).skipping(/\\s+/);
`,
    text: `rgb(200, 60, 40)
rgb(20, 300, 90)
rgb(0, 0 0)
`,
  },
  {
    name: "A Peggy grammar",
    group: "Broken input",
    grammar: `// A Peggy or PEG.js grammar works as it is.
settings = _ all:setting* { return Object.fromEntries(all); }

setting = "set" !letter _ @name _ "=" _ @value _ ";" _
value = number / list
list = "[" _ @value|.., _ "," _| _ "]"

name = $letter+
number = [0-9]+ { return Number(text()); }
letter = [a-z]
_ "whitespace" = [ \\t\\r\\n]*
`,
    text: `set needles = 4
set sizes = [38, 39 40];
`,
  },
  {
    name: "Hidden left recursion",
    group: "Broken grammar",
    grammar: `// A rule may begin with itself, but not after something that may be absent.
const sum = lazy(() =>
  choice(seq(optional("-"), sum, "+", integer()), integer())
    .label("sum"));

return sum.skipping(" ");
`,
    text: "1 + 2 + 3",
  },
];
