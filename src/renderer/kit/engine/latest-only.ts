/**
 * Keeps one call of `run` under way. Of the values given in the meantime only the last is run, so a
 * fast scroll or drag never queues up work that is stale by the time it starts.
 */
export function latestOnly<T>(run: (value: T) => Promise<unknown>): (value: T) => void {
  let next: [T] | undefined;
  let isRunning = false;
  const drain = (): void => {
    const taken = next;
    next = undefined;
    isRunning = taken !== undefined;
    if (taken) void run(taken[0]).finally(drain);
  };
  return (value) => {
    next = [value];
    if (!isRunning) drain();
  };
}
