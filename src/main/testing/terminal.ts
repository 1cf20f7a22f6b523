import { spawn } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { CLI } from './cli';
import { tempFile } from './files';

/** Runs the built command on a pty of its own, until the running test ends. Needs socat. */
export function inTerminal(...args) {
  const line = [process.execPath, CLI, ...args].map((word) => `'${word}'`).join(' ');
  const script = tempFile('run.sh', `stty cols 100\nexec ${line}\n`);
  const socat = spawn('socat', ['-', `EXEC:sh ${script},pty,stderr,setsid,ctty`]);
  onTestFinished(() => void socat.kill());
  let shown = '';
  socat.stdout.setEncoding('utf8').on('data', (text) => (shown += text));
  return { shown: () => shown, type: (text) => socat.stdin.write(text) };
}
