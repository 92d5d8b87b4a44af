import { languageService } from "@darn/editor";
import { Source } from "@darn/errors";
import { type Answers, FILE_NAMES, type Job, type Printed, type Result } from "../protocol.js";
import { analyse } from "./analyse.js";
import { Allowance, clipLine } from "./clip.js";
import { compare } from "./compare.js";
import { draw, emit } from "./generated.js";
import { languageOf, type Print } from "./languages.js";
import { mend } from "./mend.js";
import { faultOf } from "./own-grammar.js";
import { pictureOf } from "./pictures.js";

type Answer = Answers[Job["kind"]];

/** Does one job. It never throws, but it need not end: the page then ends the worker. */
export async function perform(job: Job, send: (printed: Printed) => void): Promise<Result<Answer>> {
  try {
    return { kind: "answer", answer: await answerTo(job, job.kind === "run" ? limited(send) : undefined) };
  } catch (thrown) {
    return { kind: "fault", fault: faultOf(thrown, job.input) };
  }
}

function answerTo(job: Job, print: Print | undefined): Answer | PromiseLike<Answer> {
  const { mode, text, columns } = job.input;
  const language = languageOf(job.input, print);
  const source = new Source(text, { name: FILE_NAMES[mode] });
  switch (job.kind) {
    case "analyse":
      return analyse(language, source, columns);
    case "compare":
      return compare(language, source);
    case "mend":
      return mend(language, source);
    case "complete":
    case "hover":
      return languageService(language.editing)[job.kind](text, job.offset);
    case "draw":
      return draw(language.editing.parser);
    case "emit":
      return emit(source);
    case "run": {
      const { status, diagnostics } = language.run(source);
      return { status, pictures: diagnostics.map((diagnostic) => pictureOf(diagnostic, source, columns)) };
    }
  }
}

/** Sends each line at once, since the program may never come back, until there has been enough. */
function limited(send: (printed: Printed) => void): Print {
  const allowance = new Allowance();
  return (line) => {
    if (allowance.isSpent) return;
    const text = allowance.take(`${line.split("\n").map(clipLine).join("\n")}\n`);
    send({ kind: "printed", text, isCut: allowance.isSpent });
  };
}
