import {
  block,
  choice,
  delimited,
  float,
  identifier,
  integer,
  keyword,
  keywords,
  lazy,
  operators,
  optional,
  type Parser,
  quoted,
  regex,
  repeat,
  separated,
  seq,
} from "@darn/combinators";

type Rule = Parser<unknown>;

export interface SmallLanguage {
  readonly parser: Rule;
  readonly samples: readonly string[];
}

const SPACE = /\s+/;
const node = (...parts: unknown[]): unknown => parts;
const name = identifier({ reserved: "and do else end from if let show then when where".split(" ") });
const scalar = choice(float(), quoted(), keyword("true"), keyword("false"));

const nested: Rule = lazy(() => delimited("[", separated(choice(integer(), nested), ","), "]"));
/** Its strings may run over lines, as those do that a first regular expression gives. */
const notes = repeat(seq(name, "=", choice(integer(), regex(/"[^"]*"/).label("string"))));
const pairs = delimited("{", separated(seq(quoted(), ":", quoted()), ","), "}");
const assignment = seq(name, "=", choice(scalar, delimited("[", separated(scalar, ","), "]")).label("value"), ";");

const formula: Rule = lazy(() =>
  operators(choice(float(), call, name, delimited("(", formula, ")")).label("expression"), ({ prefix, left }) => [
    prefix("-", node),
    left(choice("*", "/"), node),
    left(choice("+", "-"), node),
    left(choice("==", "<=", "<"), node),
  ]),
);
const call: Rule = seq(name, delimited("(", separated(formula, ","), ")"));

const worded: Rule = lazy(() =>
  repeat(
    choice(
      seq(keyword("let"), name, "=", formula),
      seq(keyword("when"), formula, keyword("do"), worded, keyword("end")),
      seq(keyword("if"), formula, keyword("then"), worded, optional(seq(keyword("else"), worded)), keyword("end")),
      call,
    ).label("statement"),
  ),
);
const braced: Rule = lazy(() =>
  repeat(
    choice(
      seq(keyword("if"), formula, delimited("{", braced, "}")),
      seq(keyword("let"), name, "=", formula, ";"),
      seq(keyword("show"), formula, ";"),
      seq(call, ";"),
    ).label("statement"),
  ),
);
const indented: Rule = lazy(() =>
  block(choice(seq(keyword("when"), name, ":", indented), seq(name, "=", integer()), integer())),
);

const test = seq(name, choice("=", "<", "!="), choice(scalar, name));
const query = seq(
  keyword("show"),
  separated(name, ",", { min: 1 }),
  optional(seq(keyword("from"), name)),
  optional(seq(keyword("where"), separated(test, keyword("and"), { min: 1 }))),
  ";",
);

const lineEnd = regex(/\n+/).label("end of line");
const entry = seq(name, "=", separated(choice(scalar, name).label("value"), ",", { min: 1 }), lineEnd);
const sections = repeat(seq(delimited("[", name, "]"), lineEnd, repeat(entry)));

const k = keywords(["from", "join", "on", "select", "where", "local", "As", "And", "Or", "Not"]);
const id = identifier({ reserved: k });
const joins = seq(k.from, id, repeat(seq(k.join, id, k.on, id)));
const counters = repeat(seq(id, "=", integer(), ";"));
const statements = separated(seq(k.select, id, optional(seq(k.where, id))), ";", { trailing: true });

const caseless = (word: string): Rule => keyword(word, { ignoreCase: true });
const column = choice(identifier({ reserved: ["create", "table", "group", "order"], ignoreCase: true }), quoted());
const tables = repeat(
  seq(caseless("CREATE"), caseless("TABLE"), column, delimited("(", separated(seq(column, id), ",", { min: 1 }), ")")),
);

/** As in Lua, a string or a table can be all of a call's arguments, and here one label covers the three. */
const bareString = regex(/"[^"\n]*"/);
const operand: Rule = lazy(() => choice(integer(), bareString, seq(id, repeat(args))));
const args: Rule = choice(delimited("(", separated(operand, ","), ")"), bareString).label("arguments");
const calls = repeat(choice(seq(k.local, id, "=", operand), seq(id, choice(seq("=", operand), args))));

const spaced = (parser: Rule, ...samples: string[]): SmallLanguage => ({ parser: parser.skipping(SPACE), samples });

/** Grammars of a few lines, with texts of a few tokens: what everyone tries first, and where there is least to count. */
export const SMALL_LANGUAGES: Readonly<Record<string, SmallLanguage>> = {
  lists: spaced(nested, "[4, 7]", "[10,20,30]", "[5, 6, 7, 8, 9]", "[[1, 2], [3]]", "[\n  1,\n  [2, 3],\n  4\n]"),
  names: spaced(separated(choice(name, integer()), ","), "x, y", "red, green, blue", "3, 5, 8, 13", "a,\nb,\nc"),
  pairs: spaced(
    pairs,
    '{"k": "v"}',
    '{"to": "north gate", "by": "road"}',
    '{"dir": "C:\\\\Data\\\\old",\n "head": "one\\ttwo"}',
    '{"says": "a \\"fine\\" day"}',
  ),
  assignments: spaced(
    repeat(assignment),
    "size = 12;",
    'title = "Notes";\nopen = true;',
    'ids = [3, 14];\nuser = "kim";\nratio = 0.5;\nloud = false;',
  ),
  arithmetic: spaced(formula, "2 + 3", "(a + 1) * 4", "max(x, 0.25) - -y", "1 + 2 * (3 - n) / 7 <= f(k)"),
  worded: spaced(
    worded,
    "let k = 2",
    "when k < 9 do step(k) end",
    "if a then go() else stop(1, 2) end",
    "when k do\n  step(k)\nend\n",
    "let n = 0\nwhen n < 3 do\n  if odd(n) then\n    say(n)\n  else\n    skip()\n  end\n  let n = n + 1\nend\ndone(n)\n",
  ),
  braced: spaced(
    braced,
    "show 1 + 2;",
    "let a = 1;\nlet b = a * 2;\nshow b;",
    "if x {\n  go(x, 1);\n}\nstop();\n",
    "if a < b {\n  show a;\n  if c {\n    run(a, b);\n  }\n}\nif d {\n  run();\n}\nshow 0;\n",
  ),
  queries: spaced(
    repeat(query),
    "show id;",
    "show id, age from pets;",
    'show id from pets where kind = "cat" and age < 3;\nshow city from owners;\nshow total;\n',
  ),
  joins: spaced(joins, "from t", "from t join u on id", "from pets\njoin owners on owner\njoin towns on town\n"),
  notes: spaced(
    notes,
    'to = "kim"\nn = 2\n',
    'n = 1\ntitle = "red wool"\nby = "sam"\nsize = 3',
    'text = "one\ntwo"\nn = 4\n',
  ),
  counters: spaced(counters, "n = 1;", "max_size = 10;\nmin_size = 2;\nstep = 1;\n"),
  statements: spaced(statements, "select a where b;", "select id;\nselect age where adult;\nselect town"),
  tables: spaced(tables, 'CREATE TABLE t (id INT, "order" INT, note TEXT)', "create table u (\n  a int,\n  b text\n)"),
  calls: spaced(calls, 'local n = 3\nsay "hello"\nn = add(n, 1)\nsay("n is", n)\n'),
  indented: {
    parser: indented.skipping(/ +/),
    samples: ["when a:\n  1\n  2\n3\n", "x = 1\nwhen x:\n  y = 2\n  when y:\n    z = 3\n  w = 4\nv = 5\n"],
  },
  sections: {
    parser: sections.skipping(/ +/),
    samples: ["[main]\ndepth = 3\n", '[net]\nports = 21, 22\nmotd = "hello all"\n\n[disk]\nsync = true\nmode = fast\n'],
  },
};
