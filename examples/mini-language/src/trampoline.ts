/** A recursive function, written as a generator so that its depth costs no native stack. */
export type Task<Result> = Generator<Task<unknown>, Result, unknown>;

/**
 * A recursive call. Every cycle of calls must pass through one.
 *
 * @example const left = yield* descend(visit(node.left));
 */
export function* descend<Result>(task: Task<Result>): Task<Result> {
  return (yield task) as Result;
}

/** Runs a task to its end, keeping the calls that it descends into on the heap. */
export function finish<Result>(root: Task<Result>): Result {
  const tasks: Task<unknown>[] = [root];
  let result: unknown;
  for (let task = tasks.at(-1); task; task = tasks.at(-1)) {
    const step = task.next(result);
    result = step.done ? step.value : undefined;
    if (step.done) tasks.pop();
    else tasks.push(step.value);
  }
  return result as Result;
}
