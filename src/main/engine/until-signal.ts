/** SIGBREAK is Ctrl+Break, which is how a program on Windows asks another to end. */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;

/** Waits for `work`, asking it to end at a signal. A second one of a kind ends the process. */
export async function untilSignal<T>(work: Promise<T>, stop: () => void): Promise<T> {
  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    return await work;
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}
