// The thread in which scripts/fuzz.mjs runs one target. Before each input runs, it is put in shared
// memory, where it can still be read when this thread has to be stopped.

import { parentPort, workerData } from 'node:worker_threads';
import { search } from './search';
import { outcomeOf } from './target';
import { TARGETS } from './targets';

async function work() {
  const { name, seed, replay, current } = workerData;
  const target = TARGETS[name];
  const watch = (input) => {
    current.bytes.set(input);
    current.length[0] = input.length;
    Atomics.add(current.runs, 0, 1);
  };
  if (replay) {
    watch(replay);
    outcomeOf(target.run, Buffer.from(replay));
    return;
  }
  for (const finding of search(target, await target.seeds(), seed, watch)) {
    if (finding) parentPort.postMessage(finding);
    if (Atomics.load(current.stop, 0)) return;
  }
}

export { MAX_INPUT_BYTES } from './mutate';
export const TARGET_NAMES = Object.keys(TARGETS);

if (parentPort) void work();
