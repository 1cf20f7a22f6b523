/**
 * Frees this thread's hold on shared memory that it no longer uses. V8 does not count that memory,
 * so by itself an idle thread would keep the index of a closed log for good.
 */
export async function collectGarbage(): Promise<void> {
  try {
    const { Session } = await import('node:inspector');
    const session = new Session();
    session.connect();
    await new Promise((done) => session.post('HeapProfiler.collectGarbage', done));
    // It must not be disconnected from within its own callback.
    setImmediate(() => session.disconnect());
  } catch {
    // A runtime without the inspector frees it later.
  }
}
