import type { Reply, Request } from "./protocol.js";

/** The build puts the worker's code here: a page that is opened from a file can load no other script. */
declare const WORKER_CODE: string;

export type Ending = Reply | "stopped" | "crashed";

interface Job {
  readonly request: Request;
  readonly end: (ending: Ending) => void;
}

/** Runs cells one at a time in a worker, so that the page stays alive whatever they do. */
export class Runner {
  readonly #url = URL.createObjectURL(new Blob([WORKER_CODE], { type: "text/javascript" }));
  /** The first is the one that runs. */
  readonly #jobs: Job[] = [];
  #worker: Worker | undefined;

  run(request: Request): Promise<Ending> {
    return new Promise((end) => {
      if (this.#jobs.push({ request, end }) === 1) this.#start();
    });
  }

  /** Stops the cells that wait too: they may well import the one that would not end. */
  stop(): void {
    for (const { end } of this.#jobs.splice(1)) end("stopped");
    this.#finish("stopped");
  }

  #start(): void {
    const [job] = this.#jobs;
    if (!job) return;
    this.#worker ??= new Worker(this.#url);
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#finish(data);
    this.#worker.onerror = () => this.#finish("crashed");
    this.#worker.postMessage(job.request);
  }

  #finish(ending: Ending): void {
    if (typeof ending === "string" && this.#worker) {
      // A reply may be on its way already, and would be taken for that of the next job.
      this.#worker.onmessage = null;
      this.#worker.terminate();
      this.#worker = undefined;
    }
    const job = this.#jobs.shift();
    this.#start();
    job?.end(ending);
  }
}
