import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { JobQueue, SLOW_MS } from "../src/page/job-queue.js";

let threads = [];
let queue: JobQueue;

beforeEach(() => {
  vi.useFakeTimers();
  threads = [];
  queue = new JobQueue(() => {
    const thread = { texts: [], postMessage: ({ input }) => thread.texts.push(input.text), terminate: vi.fn() };
    threads.push(thread);
    return thread;
  });
});

afterEach(() => vi.useRealTimers());

const submit = (text, kind = "analyse") => queue.submit({ kind, input: { text } });
const answer = (value) => threads.at(-1).onmessage({ data: { kind: "answer", answer: value } });

test("of the jobs that wait, only the newest of a kind is done", async () => {
  const results = Promise.all([submit("a"), submit("b"), submit("c")]);
  answer(1);
  answer(3);
  expect((await results).map((result) => result?.answer)).toEqual([1, undefined, 3]);
  expect(threads.map(({ texts }) => texts)).toEqual([["a", "c"]]);
});

test("newer text ends a slow job, and gets a fresh worker", async () => {
  const endless = submit("endless");
  submit("mended");
  vi.advanceTimersByTime(SLOW_MS);
  expect(await endless).toBeUndefined();
  expect(threads[0].terminate).toHaveBeenCalled();
  expect(threads[1].texts).toEqual(["mended"]);
});

test("a slow job goes on while only a completion waits, until it is stopped", async () => {
  const results = Promise.all([submit("long"), submit("long", "complete")]);
  vi.advanceTimersByTime(100 * SLOW_MS);
  expect(threads[0].terminate).not.toHaveBeenCalled();
  queue.stop();
  expect(await results).toEqual([undefined, undefined]);
  expect(threads[0].terminate).toHaveBeenCalled();
});

test("a worker that fails gives a fault, and is replaced", async () => {
  const failed = submit("a");
  threads[0].onerror({ message: "out of luck" });
  expect((await failed).fault.message).toBe("out of luck");
  submit("b");
  expect(threads[1].texts).toEqual(["b"]);
});
