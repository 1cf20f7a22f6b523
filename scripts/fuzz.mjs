// `npm run fuzz -- [TARGET...]`: feeds mutated input to our parsers. See docs/fuzzing.md.

import { createHash, randomInt } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { Command, InvalidArgumentError } from 'commander';
import { build } from 'vite';
import { packedProfiles } from './packed-profiles.mjs';
import { ROOT } from './set-up.mjs';

const FOLDER = resolve(ROOT, '.cache/fuzz');
const WORKER = resolve(FOLDER, 'worker.cjs');
const WATCH_MS = 20;
const MIB = 2 ** 20;

await build({
  root: ROOT,
  logLevel: 'error',
  plugins: [packedProfiles()],
  ssr: { noExternal: true },
  build: {
    ssr: 'src/main/testing/fuzz/worker.ts',
    outDir: FOLDER,
    emptyOutDir: false,
    sourcemap: true,
    rollupOptions: {
      output: { format: 'cjs', entryFileNames: '[name].cjs', codeSplitting: false },
    },
  },
});
const { MAX_INPUT_BYTES, TARGET_NAMES } = await import(pathToFileURL(WORKER));

function positive(text) {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Expected a number above 0.');
}

const program = new Command('npm run fuzz --');
program
  .addArgument(program.createArgument('[target...]', 'all by default').choices(TARGET_NAMES))
  .option('--seconds <n>', 'of processor time for each target', positive, 20)
  .option('--seed <n>', 'one seed gives the same inputs', positive, randomInt(1, 2 ** 30))
  .option('--hang <seconds>', 'the processor time that one input may take', positive, 2)
  .option('--memory <MiB>', 'the memory that a target may take', positive, 512)
  .option('--replay <file>', 'run only this input')
  .parse();
const options = program.opts();
const replay = options.replay && readFileSync(resolve(process.env.INIT_CWD ?? '', options.replay));

/** Unlike the wall clock, it does not make a hang of a busy machine. */
function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

const shared = (Type, length) => new Type(new SharedArrayBuffer(length * Type.BYTES_PER_ELEMENT));

/** Runs a worker for `seconds`, or until an input breaks a cap. Gives the number of inputs. */
function watchWorker(name, seed, seconds, onFinding) {
  const [runs, length, stop] = [1, 1, 1].map((size) => shared(Int32Array, size));
  const bytes = shared(Uint8Array, Math.max(MAX_INPUT_BYTES, replay?.length ?? 0));
  const baseMemory = process.memoryUsage.rss();
  const worker = new Worker(WORKER, {
    workerData: { name, seed, replay, current: { runs, length, stop, bytes } },
    execArgv: ['--enable-source-maps'],
    resourceLimits: { maxOldGenerationSizeMb: options.memory, stackSizeMb: 1 },
  });
  const blame = (fault) => {
    clearInterval(timer);
    onFinding({ input: bytes.slice(0, length[0]), fault });
    void worker.terminate();
  };
  let deadline;
  let last = { runs: 0, since: Infinity };
  const timer = setInterval(() => {
    const now = cpuSeconds();
    if (Atomics.load(runs, 0) !== last.runs) last = { runs: runs[0], since: now };
    if (last.runs > 0 && now > (deadline ??= now + seconds)) Atomics.store(stop, 0, 1);
    if (now - last.since > options.hang) blame(`One input took over ${options.hang} s.`);
    else if (process.memoryUsage.rss() - baseMemory > options.memory * MIB) {
      blame(`It took over ${options.memory} MiB.`);
    }
  }, WATCH_MS);
  worker.on('message', onFinding).on('error', (error) => blame(error.stack));
  return new Promise((done) => worker.on('exit', () => done(runs[0]))).finally(() =>
    clearInterval(timer),
  );
}

async function fuzz(name) {
  let findings = 0;
  const report = ({ input, fault }) => {
    const hash = createHash('sha256').update(input).digest('hex').slice(0, 8);
    const file = resolve(FOLDER, `findings/${name}-${hash}`);
    writeFileSync(file, input);
    console.log(`\n${file} (${input.length} bytes)\n${fault}\n`);
    findings++;
    process.exitCode = 1;
  };
  const end = cpuSeconds() + options.seconds;
  let inputs = 0;
  // A worker that had to be stopped is followed by one that tries other inputs.
  for (let seed = options.seed, ran = 1; ran > 0 && cpuSeconds() < end; seed++) {
    inputs += ran = await watchWorker(name, seed, end - cpuSeconds(), report);
    if (replay) break;
  }
  console.log(`${name.padEnd(11)}${String(inputs).padStart(9)} inputs, findings: ${findings}`);
}

mkdirSync(resolve(FOLDER, 'findings'), { recursive: true });
if (!replay) console.log(`Seed ${options.seed}`);
for (const name of program.args.length > 0 ? program.args : TARGET_NAMES) await fuzz(name);
