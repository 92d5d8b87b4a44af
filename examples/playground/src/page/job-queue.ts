import type { Answers, Job, Printed, Reply, Result } from "../protocol.js";

/** After this long a job counts as slow: the page says so, and newer text no longer waits for it. */
export const SLOW_MS = 700;

export type Thread = Pick<Worker, "postMessage" | "terminate" | "onmessage" | "onerror">;

interface Listeners {
  readonly onSlow?: () => void;
  readonly onPrinted?: (printed: Printed) => void;
}

interface Entry extends Listeners {
  readonly job: Job;
  readonly settle: (result: Result<unknown> | undefined) => void;
}

/** Gives a worker one job at a time, keeps only the newest of each kind waiting, and can end one that never would. */
export class JobQueue {
  readonly #spawn: () => Thread;
  readonly #waiting = new Map<Job["kind"], Entry>();
  #thread: Thread | undefined;
  #current: Entry | undefined;
  #isSlow = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(spawn: () => Thread) {
    this.#spawn = spawn;
  }

  /** Gives `undefined` if the job was stopped, or a newer one took its place. */
  submit<J extends Job>(job: J, listeners: Listeners = {}): Promise<Result<Answers[J["kind"]]> | undefined> {
    return new Promise((resolve) => {
      this.#waiting.get(job.kind)?.settle(undefined);
      this.#waiting.set(job.kind, { job, settle: resolve as Entry["settle"], ...listeners });
      this.#advance();
    });
  }

  stop(): void {
    for (const { settle } of this.#waiting.values()) settle(undefined);
    this.#waiting.clear();
    if (this.#current) this.#abandon(undefined);
  }

  #advance(): void {
    if (this.#isSlow && this.#isInTheWay()) this.#abandon(undefined);
    const [next] = this.#waiting.values();
    if (this.#current || !next) return;
    this.#waiting.delete(next.job.kind);
    this.#current = next;
    this.#timer = setTimeout(() => {
      this.#isSlow = true;
      next.onSlow?.();
      this.#advance();
    }, SLOW_MS);
    this.#thread ??= this.#start();
    this.#thread.postMessage(next.job);
  }

  /** Newer text goes before anything, and anything goes before a question about one place. */
  #isInTheWay(): boolean {
    return (
      this.#waiting.has("analyse") ||
      (this.#current !== undefined && "offset" in this.#current.job && this.#waiting.size > 0)
    );
  }

  #start(): Thread {
    const thread = this.#spawn();
    thread.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.kind === "printed") this.#current?.onPrinted?.(data);
      else this.#finish(data);
      this.#advance();
    };
    thread.onerror = ({ message = "The worker could not start." }) => {
      this.#abandon({ kind: "fault", fault: { message, html: "", span: undefined } });
      this.#advance();
    };
    return thread;
  }

  #abandon(result: Result<unknown> | undefined): void {
    if (this.#thread) Object.assign(this.#thread, { onmessage: null, onerror: null }).terminate();
    this.#thread = undefined;
    this.#finish(result);
  }

  #finish(result: Result<unknown> | undefined): void {
    clearTimeout(this.#timer);
    this.#current?.settle(result);
    this.#current = undefined;
    this.#isSlow = false;
  }
}
