import { MAX_CALL_DEPTH, MAX_INT, MAX_LENGTH, MAX_MEMORY_CELLS } from "../limits.js";
import { counted, type Entries, type Fields, grouped } from "./entry.js";

export const RUN_TIME = {
  E0401: {
    severity: "error",
    message: "division by zero",
    title: "division by zero",
    explanation: "The right side of `/` or `%` was zero. That is an error for floats too: there is no infinity.",
    example: "let people = 0;\nprint 12 / people;",
  },
  E0402: {
    severity: "error",
    message: ({ index, length }: { index: number; length: number }) =>
      `index ${index} is out of range for a length of ${length}`,
    title: "an index out of range",
    explanation: "Indices run from 0 to one less than `len`. To make an array longer, use `push`.",
    example: "let primes = [2, 3, 5];\nprint primes[3];",
  },
  E0403: {
    severity: "error",
    message: "the recursion is too deep",
    help: "check that the recursion has a case that ends it",
    title: "too deep a recursion",
    explanation: `At most ${grouped(MAX_CALL_DEPTH)} calls may be under way at once, with ${grouped(MAX_LENGTH)} variables among them.`,
    example: "fn forever(n: int) -> int {\n    return forever(n + 1);\n}\nprint forever(0);",
  },
  E0404: {
    severity: "error",
    message: ({ type }: Fields<"type">) => `the result does not fit in \`${type}\``,
    title: "overflow",
    explanation: `An \`int\` lies within ±${grouped(MAX_INT)}, and a \`float\` within about ±1.8e308. Nothing wraps round.`,
    example: "print 100000000 * 100000000;",
  },
  E0405: {
    severity: "error",
    message: ({ limit }: { limit: number }) => `the program did not end within ${counted(limit, "step")}`,
    title: "the step limit",
    explanation:
      "The program was stopped by `--max-steps`. A step is one instruction: about one value, operator or jump. By default there is no limit.",
    example: "while true {}",
    limit: { maxSteps: 1000 },
  },
  E0406: {
    severity: "error",
    message: ({ what }: Fields<"what">) => `${what} has grown too large`,
    title: "too much data",
    explanation: `An array or a string may be ${grouped(MAX_LENGTH)} long, and a program may hold about ${grouped(MAX_MEMORY_CELLS)} items and characters in all.`,
    example: 'let text = "ha";\nwhile true {\n    text = text + text;\n}',
  },
  E0407: {
    severity: "error",
    message: ({ problem }: Fields<"problem">) => problem,
    title: "an argument that a built-in cannot take",
    explanation:
      "`int` and `float` need a string that holds such a number, `pop` an array that is not empty, and `sqrt` a number that is not negative.",
    example: 'print int("twelve");',
  },
  E0408: {
    severity: "error",
    message: ({ name }: Fields<"name">) => `\`${name}\` is used before its \`let\` has run`,
    help: "move the `let` above the call",
    title: "a variable that has no value yet",
    explanation:
      "A function sees all the top-level variables of its file, but each gets its value only when its `let` runs.",
    example: "fn show() {\n    print limit;\n}\nshow();\nlet limit = 10;",
  },
} as const satisfies Entries;
