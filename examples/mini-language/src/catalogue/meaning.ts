import { counted, type Entries, type Fields } from "./entry.js";

export const MEANING = {
  E0301: {
    severity: "error",
    message: ({ expected, found }: Fields<"expected" | "found">) =>
      `mismatched types: expected ${expected}, found ${found}`,
    title: "mismatched types",
    explanation:
      "A value must have the type that its place calls for. Nothing is converted unasked: use `int(x)`, `float(x)` or `string(x)`.",
    example: 'let age: int = "ten";\nprint age;',
  },
  E0302: {
    severity: "error",
    message: ({ what, name }: Fields<"what" | "name">) => `unknown ${what} \`${name}\``,
    title: "an unknown name",
    explanation:
      "A variable is known from its `let` to the end of its block. A function is known in its own file and in those that import that file. The types are `int`, `float`, `bool`, `string` and arrays such as `[int]`.",
    example: "let total = 1;\nprint total + totl;",
  },
  E0303: {
    severity: "error",
    message: ({ name, wanted, given }: { name: string; wanted: number; given: number }) =>
      `\`${name}\` takes ${counted(wanted, "argument")}, but is given ${given}`,
    title: "the wrong number of arguments",
    explanation: "A call gives one argument for each parameter. There are no defaults.",
    example: "fn double(n: int) -> int {\n    return n * 2;\n}\nprint double(1, 2);",
  },
  E0304: {
    severity: "error",
    message: ({ name }: Fields<"name">) => `\`${name}\` is defined twice`,
    title: "a duplicate definition",
    explanation:
      "No two variables of one block share a name, and no two functions that one file can see. An inner block may reuse an outer variable's name.",
    example: "let x = 1;\nlet x = 2;\nprint x;",
  },
  E0305: {
    severity: "error",
    message: ({ name }: Fields<"name">) => `\`${name}\` can end without returning a value`,
    title: "a missing return",
    explanation:
      "Every path through a function with `->` must reach a `return`. An `if` without `else` may be passed by, and so may any loop but `while true`.",
    example: "fn sign(n: int) -> int {\n    if n < 0 { return -1; }\n}",
  },
  E0306: {
    severity: "error",
    message: ({ path }: Fields<"path">) => `importing \`${path}\` makes a cycle`,
    help: "move what the files share into a file of its own",
    title: "an import cycle",
    explanation:
      "An imported file runs before the file that imports it, so no file can import itself, directly or through others.",
    example: 'import "example.mini";',
  },
  E0307: {
    severity: "error",
    message: ({ path }: Fields<"path">) => `cannot import \`${path}\``,
    title: "an import that cannot be read",
    explanation: "The path is relative to the folder of the importing file, and includes `.mini`.",
    example: 'import "nowhere.mini";',
  },
  E0308: {
    severity: "error",
    message: ({ action, found }: Fields<"action" | "found">) => `cannot ${action} ${found}`,
    title: "an operator on the wrong type",
    explanation:
      "Arithmetic takes two ints or two floats, and `+` also joins two strings. `<` and its kin order numbers and strings. `!`, `&&` and `||` take bools. Arrays and strings can be indexed.",
    example: "print true + false;",
  },
  E0309: {
    severity: "error",
    message: ({ keyword, place }: Fields<"keyword" | "place">) => `\`${keyword}\` outside a ${place}`,
    title: "a jump with nowhere to go",
    explanation: "`break` and `continue` belong inside a `while`, and `return` inside a function.",
    example: "break;",
  },
  E0310: {
    severity: "error",
    message: ({ what }: Fields<"what">) => `cannot assign to ${what}`,
    title: "an assignment to what cannot change",
    explanation: "The left side of `=` is a variable or an item of an array. Strings never change: build a new one.",
    example: 'let word = "cat";\nword[0] = "b";',
  },
  E0311: {
    severity: "error",
    message: "cannot tell the type of this empty array",
    help: "give it a type, as in `let items: [int] = [];`",
    title: "an empty array of no known type",
    explanation:
      "`[]` takes its type from its place: an annotation, a parameter, a result or the variable that it is assigned to.",
    example: "let items = [];\npush(items, 1);",
  },
  E0312: {
    severity: "error",
    message: ({ name, is, not }: Fields<"name" | "is" | "not">) => `\`${name}\` is a ${is}, not a ${not}`,
    title: "a function used as a variable, or the reverse",
    explanation: "Functions are not values: they can only be called. Variables cannot be called.",
    example: "fn answer() -> int {\n    return 42;\n}\nprint answer;",
  },
  E0313: {
    severity: "error",
    message: ({ name }: Fields<"name">) => `\`${name}\` returns no value`,
    title: "a value from a function that has none",
    explanation: "A function without `->` returns nothing. Its call is a statement, and its `return` stands alone.",
    example: 'fn greet() {\n    print "hello";\n}\nprint greet();',
  },
  E0314: {
    severity: "error",
    message: "`main` cannot have parameters",
    title: "a `main` with parameters",
    explanation:
      "`main` is called with no arguments, after the top-level statements. Its value, if it has one, is printed.",
    example: "fn main(n: int) {\n    print n;\n}",
  },
} as const satisfies Entries;

export const WARNINGS = {
  W0001: {
    severity: "warning",
    message: ({ name }: Fields<"name">) => `unused variable \`${name}\``,
    title: "an unused variable",
    explanation: "Nothing reads the variable. Remove it, or start its name with `_` to say that this is meant.",
    example: "let spare = 1;",
  },
  W0002: {
    severity: "warning",
    message: "unreachable statement",
    title: "an unreachable statement",
    explanation: "The statement before it always returns, jumps or loops for ever.",
    example: "while true {\n    break;\n    print 1;\n}",
  },
  W0003: {
    severity: "warning",
    message: "this value is not used",
    title: "an unused value",
    explanation:
      "An expression that is not a call does nothing as a statement. Often `print` is missing, or `==` stands for `=`.",
    example: "let x = 1;\nx == 2;",
  },
} as const satisfies Entries;
