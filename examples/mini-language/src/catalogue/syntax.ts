import type { Text } from "@darn/errors";
import { MAX_INT, MAX_NESTING } from "../limits.js";
import { type Entries, type Fields, grouped } from "./entry.js";

/** Darn's reporter words these errors. The catalogue adds the code and the help. */
const reported = { severity: "error", message: ({ message }: { message: Text }): Text => message } as const;

export const REPORTED = {
  E0101: {
    ...reported,
    title: "a character that the language does not use",
    explanation: "Outside strings and comments, a program has only names, numbers, operators and punctuation.",
    example: "print 5 $;",
  },
  E0102: {
    ...reported,
    title: "an unclosed string",
    explanation: 'A string ends with `"` on the line where it starts. For a line break inside it, write `\\n`.',
    example: 'print "hello;',
  },
  E0103: {
    ...reported,
    title: "an unclosed comment",
    explanation: "A comment that starts with `/*` runs to the first `*/`. Comments do not nest.",
    example: "print 1; /* the first",
  },
  E0104: {
    ...reported,
    help: 'the escapes are \\n \\r \\t \\0 \\" \\\\ \\u00e9 and \\u{1F600}',
    title: "an unknown escape",
    explanation: "In a string, a backslash starts an escape. For a backslash itself, write two.",
    example: 'print "C:\\games";',
  },
  E0105: {
    ...reported,
    help: "an `int` looks like `42`, and a `float` like `0.5` or `6e23`",
    title: "a malformed or oversized number",
    explanation: `Numbers are decimal. An \`int\` is at most ${grouped(MAX_INT)}, and a \`float\` about 1.8e308. A point needs a digit on each side.`,
    example: "print 10000000000000000;",
  },
  E0106: {
    ...reported,
    title: "a string in the wrong quotes",
    explanation: "Strings stand in straight double quotes. There is no type for single characters.",
    example: "print 'hello';",
  },
  E0201: {
    ...reported,
    title: "an unexpected token",
    explanation:
      "The token cannot stand here. The message lists what can, and the fix is the smallest change that lets the rest be read.",
    example: "let while = 1;",
  },
  E0202: {
    ...reported,
    help: 'an expression is a value such as `1`, `"text"`, `x` or `f(x)`',
    title: "a missing expression",
    explanation: "An operator needs its operands, and `let`, `print`, `if` and `while` each need an expression.",
    example: "print 1 +;",
  },
  E0203: {
    ...reported,
    title: "a missing token",
    explanation:
      "A simple statement ends with `;`, the items of a list have `,` between them, and a parameter has `:` before its type.",
    example: "print 1\nprint 2;",
  },
  E0204: {
    ...reported,
    title: "brackets that do not pair up",
    explanation:
      "Each `(`, `[` and `{` needs a closer of its own kind. Where one is missing, the indentation suggests its place.",
    example: "print (1 + 2;",
  },
  E0205: {
    ...reported,
    title: "a misspelt keyword",
    explanation:
      "The word is close to a keyword, and with that keyword the statement makes sense. Keywords are in lower case.",
    example: "whlie false {\n    print 1;\n}",
  },
  E0206: {
    ...reported,
    title: "chained comparisons",
    explanation: "Comparisons do not associate. For `a < b < c`, write `a < b && b < c`.",
    example: "print 1 < 2 < 3;",
  },
  E0209: {
    ...reported,
    title: "text beyond the parser's limits",
    explanation: `Brackets and blocks may nest ${grouped(MAX_NESTING)} deep, or as deep as \`--max-depth\` says. The code also marks the place from which a text has too many mistakes to repair each one.`,
    example: "print ((((((1))))));",
    limit: { maxDepth: 5 },
  },
} as const satisfies Entries;

export const DECLARED = {
  E0207: {
    severity: "error",
    message: "`=` assigns, and `==` compares",
    title: "`=` in place of `==`",
    explanation: "An assignment is a statement of its own. It has no value, so it cannot be part of an expression.",
    example: "let x = 1;\nif x = 1 {\n    print x;\n}",
  },
  E0208: {
    severity: "error",
    message: ({ written }: Fields<"written">) => `this language has no \`${written}\``,
    title: "a spelling from another language",
    explanation:
      "Write `&&` for `and`, `||` for `or`, `!` for `not`, `else if` for `elif`, `//` for `#`, and `x = x + 1` for `x += 1` and `x++`.",
    example: "print true and false;",
  },
} as const satisfies Entries;
