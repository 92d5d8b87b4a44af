/** One key that is pressed, and the text after it. */
export interface Keystroke {
  readonly offset: number;
  readonly key: string;
  readonly text: string;
}

/** What is typed in turn, each on a new line above the text that `before` names. No editor closes its brackets or quotes. */
const PASSAGES: readonly { readonly before: string; readonly write: (id: number) => string }[] = [
  {
    before: "fn step",
    write: (id) => `fn mean${id}(xs: [float]) -> float {\n    if len(xs) == 0 { return 0.0; }\n    return xs[0];\n}\n`,
  },
  { before: "    return total;", write: () => '    print "total: " + string(total * (limit - 1));\n' },
  {
    before: "        i = i + 1;",
    write: () => "        if total > limit {\n            push(values, total); /* once more */\n        }\n",
  },
  { before: "print step", write: (id) => `let row${id} = [[1, 2], [3]];\nprint row${id}[0][1];\n` },
];

/** Strides by the golden ratio spread the places evenly over the text. */
const STRIDE = 0.618;

/** So many keystrokes into a valid program of `functions`, which is valid again after each passage. */
export function* typing(program: string, count: number): Generator<Keystroke> {
  let text = program;
  for (let [id, typed] = [0, 0]; ; id++) {
    const { before, write } = PASSAGES[id % PASSAGES.length] as (typeof PASSAGES)[number];
    let offset = text.lastIndexOf(before, (((id + 1) * STRIDE) % 1) * text.length);
    // The first key opens the line, and the cursor goes back up to it.
    for (const [position, key] of ["\n", ...write(id).trimEnd()].entries()) {
      if (typed++ === count) return;
      text = text.slice(0, offset) + key + text.slice(offset);
      yield { offset, key, text };
      if (position > 0) offset++;
    }
  }
}
