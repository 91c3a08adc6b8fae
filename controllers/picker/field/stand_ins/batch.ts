/**
 * A job reads styles and returns a function that writes them. That function may return another job,
 * which runs after all the writes.
 */
export type Job = () => (() => unknown) | undefined;

const due = new Map<object, Job>();

/**
 * Runs the job in a microtask, together with those of other pickers: all read first, and then all write. Each read
 * after a write has the browser work out the page's styles again, which for many pickers takes seconds.
 */
export function batch(key: object, job: Job): void {
  if (!due.size) queueMicrotask(runAll);
  due.set(key, job);
}

function runAll(): void {
  let jobs = [...due.values()];
  due.clear();
  while (jobs.length) {
    const writes = jobs.map((read) => read());
    jobs = writes.map((write) => write?.()).filter((next): next is Job => typeof next === "function");
  }
}
