import {
  choice,
  delimited,
  identifier,
  keyword,
  lazy,
  lineComment,
  operators,
  optional,
  preceded,
  record,
  regex,
  repeat,
  separated,
  seq,
  skipUntil,
  terminated,
} from "@darn/combinators";

/** Three unlike grammars. Each comes plain, with labels only, and with one `.recover` on its items. */

const unchanged = (item) => item;

const string = regex(/"(?:[ !#-[\]-\uffff]|\\["\\/bfnrt])*"/)
  .label("string")
  .map((quoted) => JSON.parse(quoted));
const number = regex(/-?(?:0|[1-9]\d*)(?:\.\d+)?/)
  .label("number")
  .map(Number);

function jsonWith(annotate) {
  const value = lazy(() =>
    choice(
      string,
      number,
      delimited("{", separated(annotate(seq(terminated(string, ":"), value)), ","), "}").map(Object.fromEntries),
      delimited("[", separated(annotate(value), ","), "]"),
      keyword("true").to(true),
      keyword("false").to(false),
      keyword("null").to(null),
    ).label("value"),
  );
  return value.skipping(/\s+/);
}

export const plainJson = jsonWith(unchanged);
export const declaredJson = jsonWith((item) => item.recover(skipUntil(",")));

export const jsonSamples = [
  { name: "darn", private: true, keywords: ["parser", "errors"], engines: { node: 20, browsers: null }, files: [] },
  [
    { id: 1, tags: ["a", "b"], at: { x: 0.5, y: -2 } },
    { id: 2, tags: [], at: { x: 3, y: 4 }, next: { id: 3, tags: ["c"] } },
  ],
  {
    grid: [
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ],
    rules: { wrap: false, score: { win: 3, draw: 1 } },
    title: "noughts",
  },
].flatMap((value) => [JSON.stringify(value, null, 2), JSON.stringify(value, null, "\t")]);

const KEYWORDS = "and do else elseif end for function if local not or return then while".split(" ");
const name = identifier({ reserved: KEYWORDS });
const args = lazy(() => delimited("(", separated(expression, ","), ")"));
const call = record({ callee: name }, { args });
const binary = (left, operator, right) => [operator, left, right];

const expression = lazy(() =>
  operators(
    choice(regex(/\d+/).label("number").map(Number), string, call, name, delimited("(", expression, ")")).label(
      "expression",
    ),
    ({ prefix, left }) => [
      prefix(choice("-", keyword("not")), (operator, operand) => [operator, operand]),
      left(choice("*", "/", "%"), binary),
      left(choice("+", "-"), binary),
      left(choice("==", "<", "<=", ">"), binary),
      left(keyword("and"), binary),
      left(keyword("or"), binary),
    ],
  ),
);

function scriptWith(annotate) {
  const chunk = repeat(lazy(() => annotate(statement)));
  const statement = choice(
    record(keyword("local"), { local: name }, "=", { value: expression }),
    record(keyword("while"), { while: expression }, keyword("do"), { body: chunk }, keyword("end")),
    record(
      keyword("for"),
      { for: name },
      "=",
      { from: expression },
      ",",
      { to: expression },
      keyword("do"),
      { body: chunk },
      keyword("end"),
    ),
    record(
      keyword("if"),
      { if: expression },
      keyword("then"),
      { body: chunk },
      { elseif: repeat(record(keyword("elseif"), { test: expression }, keyword("then"), { body: chunk })) },
      { else: optional(preceded(keyword("else"), chunk)) },
      keyword("end"),
    ),
    record(
      keyword("function"),
      { function: name },
      { parameters: delimited("(", separated(name, ","), ")") },
      { body: chunk },
      keyword("end"),
    ),
    record(keyword("return"), { return: expression }),
    record({ assign: name }, "=", { value: expression }),
    call,
  ).label("statement");
  return chunk.skipping(choice(/\s+/, lineComment("--")));
}

/** Keywords and `end`, with nothing between statements. */
export const script = scriptWith(unchanged);
export const declaredScript = scriptWith((item) => item.recover(skipUntil(/(?<=\n *)\S/)));

export const scriptSamples = [
  `function gcd(a, b)
  while b > 0 do
    local rest = a % b
    a = b
    b = rest
  end
  return a
end

print("gcd", gcd(12, 18))
`,
  `-- Counts the steps down to one.
local steps = 0
for start = 1, 20 do
  local n = start
  while not (n == 1) do
    if n % 2 == 0 then
      n = n / 2
    elseif n < 100 and steps < 500 then
      n = 3 * n + 1
    else
      warn("too far", n)
      n = 1
    end
    steps = steps + 1
  end
end
print(steps)
`,
];

const word = regex(/[A-Za-z_][\w.-]*/);
const lineEnd = regex(/(?:\r?\n)+/).label("end of line");
const setting = choice(string, number, word.label("word")).label("value");
const entry = record({ key: word.label("key") }, "=", { values: separated(setting, ",", { min: 1 }) }, lineEnd);

function iniWith(annotate) {
  const section = record({ section: delimited("[", word.label("section name"), "]") }, lineEnd, {
    entries: repeat(annotate(entry)),
  });
  return repeat(section).skipping(choice(/[ \t]+/, lineComment(";")));
}

/** One item a line. */
export const ini = iniWith(unchanged);
export const declaredIni = iniWith((item) => item.recover(skipUntil(lineEnd, { consume: true })));

export const iniSamples = [
  `[server]
host = example.test
ports = 80, 443
banner = "hello there" ; shown at login
workers = 4

[log]
level = debug
keep.days = 14
targets = file, console, "ring buffer"

[limits]
body = 1.5
headers = 100
`,
];
