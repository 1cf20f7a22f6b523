import { fork, type ChildProcess } from 'node:child_process';
import { bundlePath } from './files/bundle-path';

/** Starts an entry of the build as a Node process, also from Electron. It must end when its channel closes. */
export function forkEntry(entry: string, stdin: 'inherit' | 'ignore' = 'ignore'): ChildProcess {
  return fork(bundlePath(entry), {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    execArgv: [],
    serialization: 'advanced',
    stdio: [stdin, 'ignore', 'inherit', 'ipc'],
    // On Windows any other child is killed along with its parent, before it can finish its work.
    detached: process.platform === 'win32' && stdin === 'ignore',
  });
}
