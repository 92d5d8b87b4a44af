import type { Random } from "../../../packages/combinators/src/testing/random.js";

/** Lines that belong to no program: prose, comments and statements of other languages, and what a terminal printed. */
const LINES = [
  "This part is only needed on the first run.",
  "see the notes above, and do not change the order",
  "TODO: handle the empty case (or maybe not)",
  "// keep these two in step with the table",
  "/* the old version, kept for now */",
  "% the rest of this file is generated",
  "<!-- start of the second section -->",
  "; lines below here are optional",
  "Here is what I have so far:",
  "create index by_name on people (name, age);",
  "public static void main(String[] args) throws Exception",
  "$ make install PREFIX=/opt/tools",
  "Error: cannot open the file 'data.txt' for reading",
  "export default class extends Base",
  "for each row in the table do the same",
  "why does this not work?",
  "* first load it, then sort it by date",
  "goto the next step unless it is done",
];

/** Valid texts, each with a line put in that is no slip of any kind, or with a second text after it. */
export function withOtherText(texts: readonly string[], count: number, random: Random): string[] {
  return Array.from({ length: count }, () => {
    const text = random.pick(texts);
    if (random.below(6) === 0) return `${text}\n${random.pick(texts)}`;
    const lines = text.split("\n");
    const at = random.below(lines.length + 1);
    return lines.toSpliced(at, 0, /^\s*/.exec(lines[at] ?? "")?.[0] + random.pick(LINES)).join("\n");
  });
}
