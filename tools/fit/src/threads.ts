/** Collecting choices and judging fixes take minutes, so every core takes a share of the examples. */
import { availableParallelism } from "node:os";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { type Choice, choicesIn } from "./choices.js";
import { type Corpus, ownMistakes, peoplesMistakes } from "./corpora.js";
import { type Verdict, verdictOf } from "./figures.js";
import { tuningOf } from "./repairing.js";

/** One example in so many of people's is held out, when a fit is checked. */
const HELD_OUT_EVERY = 4;

const SMALL_CORPUS = 130;

interface Request {
  readonly weights: readonly number[];
  readonly off: readonly string[];
  /** With a language, its people's mistakes are judged. Without, the choices in all examples are collected. */
  readonly language?: string;
}

/** Where a result comes from. */
export interface Origin extends Pick<Corpus, "language" | "source" | "weight"> {
  readonly isHeldOut: boolean;
}

export class Threads {
  readonly #workers: Worker[];

  /** Of large corpora, only one example in `every` is used. */
  constructor(files: readonly string[], every: number) {
    const count = availableParallelism();
    this.#workers = Array.from(
      { length: count },
      (_, index) => new Worker(new URL(import.meta.url), { workerData: { files, every, index, count } }),
    );
  }

  ask(request: Request & { readonly language: string }): Promise<(Origin & Verdict)[]>;
  ask(request: Request): Promise<(Origin & Choice)[]>;
  async ask(request: Request): Promise<Origin[]> {
    const answers = this.#workers.map(
      (worker) =>
        new Promise<Origin[]>((resolve, reject) => {
          worker.removeAllListeners().once("message", resolve).once("error", reject).postMessage(request);
        }),
    );
    return (await Promise.all(answers)).flat();
  }

  async close(): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker.terminate()));
  }
}

export function answerRequests(): void {
  const {
    files,
    every,
    index: own,
    count,
  } = workerData as { files: string[]; every: number; index: number; count: number };
  const corpora = [...files.flatMap(peoplesMistakes), ...ownMistakes()];
  parentPort?.on("message", ({ weights, off, language: judged }: Request) => {
    const tuning = tuningOf(weights, off);
    const results = corpora.flatMap((corpus) => {
      const { language, source } = corpus;
      const step = corpus.examples.length > SMALL_CORPUS ? every : 1;
      const [examples, weight] = [corpus.examples.filter((_, index) => index % step === 0), corpus.weight * step];
      const isPeoples = source.startsWith("people");
      if (judged !== undefined && !(isPeoples && language === judged)) return [];
      return examples.flatMap((example, index) => {
        if (index % count !== own) return [];
        // By the text, so that it is held out with samples and without.
        const origin = { language, source, weight, isHeldOut: isPeoples && example.text.length % HELD_OUT_EVERY === 0 };
        const found = judged === undefined ? choicesIn(corpus, example, tuning) : [verdictOf(corpus, example, tuning)];
        return found.map((result) => ({ ...origin, ...result }));
      });
    });
    parentPort?.postMessage(results);
  });
}
