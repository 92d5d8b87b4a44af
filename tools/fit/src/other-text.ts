import type { Move } from "../../../packages/combinators/src/recovery/repair/change.js";
import type { Random } from "../../../packages/combinators/src/testing/random.js";

const REMARKS = [
  "This part is only needed on the first run.",
  "see the notes above, and do not change the order",
  "TODO: handle the empty case (or maybe not)",
  "Here is what I have so far:",
  "why does this not work?",
  "for each row in the table do the same",
  "keep these two in step",
  "the old version",
  "Now we load the settings",
];
const SHORT_REMARKS = ["note", "fix me", "in seconds", "step 2"];
const COMMENTS = ["// §", "# §", "-- §", "; §", "% §", "/* § */", "<!-- § -->", "(* § *)", "//§"];

/** Statements of other languages, and what a terminal printed. */
const JUNK = [
  "create index by_name on people (name, age);",
  "public static void main(String[] args) throws Exception",
  "$ make install PREFIX=/opt/tools",
  "Error: cannot open the file 'data.txt' for reading",
  '<div class="row">{title}</div>',
  "* first load it, then sort it by date",
  "----- part two -----",
  "set tabstop=4 shiftwidth=4",
  "@include('layout.head', $page)",
];

/** A text with something in it that is no slip of the finger, the moves that set that aside, and where it starts. */
export interface WithOtherText {
  readonly text: string;
  readonly aside: { readonly moves: readonly Move[]; readonly start: number };
}

/** Valid texts, each with a line, a remark or a second text put in, or in the fence of a code block. */
export function withOtherText(texts: readonly string[], count: number, random: Random): WithOtherText[] {
  return Array.from({ length: count }, (): WithOtherText => {
    const text = random.pick(texts).trimEnd();
    const lines = text.split("\n");
    const at = random.below(lines.length + 1);
    const above = lines
      .slice(0, at)
      .map((line) => `${line}\n`)
      .join("");
    const put = (before: string, other: string, after: string, ...moves: Move[]): WithOtherText => ({
      text: before + other + after,
      aside: { moves, start: before.length },
    });
    const asLine = (line: string, ...moves: Move[]): WithOtherText =>
      put(above + (/^\s*/.exec(lines[at] ?? "")?.[0] ?? ""), line, `\n${text.slice(above.length)}`, ...moves);
    const comment = random.pick(COMMENTS).replace("§", random.pick([...REMARKS, ...SHORT_REMARKS]));
    const ways = [
      () => asLine(random.pick(REMARKS), "prose", "junk"),
      () => asLine(random.pick(REMARKS), "prose", "junk"),
      () => asLine(random.pick(JUNK), "junk", "prose"),
      () => asLine(comment, "comment"),
      () => asLine(comment, "comment"),
      () => put(`${above.slice(0, -1)} `, comment, `\n${text.slice(above.length)}`, "comment"),
      () => asLine("...", "ellipsis"),
      () => put(text.replace(/, [\s\S]*/, ", "), "...", text.replace(/^[\s\S]*?(?=, )/, ""), "ellipsis"),
      () => put(`${text}\n`, random.pick(texts), "", "junk"),
      () => put("", `${random.pick(["", "Here it is:\n\n"])}\`\`\`\n`, `${text}\n\`\`\`\n`, "code fence"),
      () => put("", "Here it is: ", text, "prose"),
      () => put(`${text} `, "Hope that helps!", "", "prose"),
    ];
    return random.pick(ways)();
  });
}
