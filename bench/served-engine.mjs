import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import WebSocket from 'ws';
import { importBundled } from './import-bundled.mjs';
import { CLI } from './measure.mjs';

const ASK_EVERY_MS = 20;

const { fromWire, toWire } = await importBundled('src/shared/api/wire.ts');

/** Gives a function that sends a request and waits for its answer. */
async function connect(url) {
  const socket = new WebSocket(String(url).trim().replace('http', 'ws'));
  await once(socket, 'open');
  return async (name, input) => {
    socket.send(toWire({ id: 0, name, input }));
    const { outcome } = fromWire(String((await once(socket, 'message'))[0]));
    if (!outcome.ok) throw new Error(outcome.failure.message);
    return outcome.value;
  };
}

/** The app's engine in a process of its own (`logdeck web`), asked as its window asks it. */
export async function servedEngine() {
  const child = spawn(process.execPath, [CLI, 'web', '--no-open'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [url] = await once(child.stdout, 'data');
  const [call, ask] = [await connect(url), await connect(url)];
  const state = {};
  let since = 0;

  /** Call it only after a request that changes the state. */
  async function until(isReached) {
    do {
      const { version, changed } = await call('state.changes', { since });
      since = version;
      Object.assign(state, changed);
    } while (!isReached(state));
    return state;
  }

  return {
    call,
    until,
    async open(path) {
      await call('log.open', { paths: [path] });
      return (await until(({ log }) => log && log.indexing === undefined)).log;
    },
    /** Does `work`, and gives the longest that a trivial request waited meanwhile, in ms. */
    async longestWaitDuring(work) {
      let [longest, isDone] = [0, false];
      const working = work().finally(() => (isDone = true));
      for (; !isDone; await sleep(ASK_EVERY_MS)) {
        const start = performance.now();
        await ask('rows.get', { from: 0, count: 0 });
        longest = Math.max(longest, performance.now() - start);
      }
      await working;
      return longest;
    },
    /** The most memory that the process has held, its worker threads included. Linux only. */
    peakMegabytes: () =>
      Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1]) *
      1.024e-3,
    async stop() {
      child.kill();
      await once(child, 'exit');
    },
  };
}
