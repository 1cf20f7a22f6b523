import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const CLI = resolve('out/main/cli.js');
export const WORKER = resolve('out/main/worker.js');

/** Starts the built command. It is killed when the running test ends. */
export function startCli(args, options = {}) {
  const child = spawn(process.execPath, [CLI, ...args], options);
  const out = [];
  let stderr = '';
  child.stdout.on('data', (chunk) => out.push(chunk));
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const output = () => {
    const bytes = Buffer.concat(out);
    return { bytes, stdout: bytes.toString(), stderr };
  };
  const done = new Promise((end) => child.on('close', (code) => end({ code, ...output() })));
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, output, done };
}

/** Runs the built command to its end: `{ code, stdout, stderr, bytes }`. */
export const cli = (...args) => startCli(args).done;
