import { once } from 'node:events';
import type { Command } from 'commander';
import type { TimeRule } from '../../../shared/binlog/time-rule';
import { bundlePath } from '../../engine/files/bundle-path';
import { startEngine } from '../assembly/engine';
import { openBrowser } from '../web/open-browser';
import { startWebServer, type WebServer } from '../web/server';
import { timeRuleOption, wholeNumber } from './arguments';
import { print, tell } from './terminal';

export interface WebOptions {
  time: TimeRule;
  port: number;
  open: boolean;
}

export function define(command: Command): void {
  command
    .description('serve the window on loopback, for a browser')
    .argument('[log...]', 'files or a folder, read as one timeline')
    .addOption(timeRuleOption())
    .option('--port <n>', 'the port; 0 takes a free one', wholeNumber(0, 65_535), 0)
    .option('--no-open', 'do not start a browser')
    .action(serve);
}

export async function serve(paths: string[], { time, port, open }: WebOptions): Promise<void> {
  const engine = startEngine(bundlePath('worker.js'));
  let server: WebServer | undefined;
  try {
    if (paths.length > 0) await engine.session.open(paths, time);
    server = await startWebServer(engine, bundlePath('..', 'renderer'), port);
    const stopped = Promise.race(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal)));
    print(server.url);
    tell('Open this URL in a browser on this machine. Ctrl+C stops Logdeck.');
    if (open) openBrowser(server.url);
    await stopped;
  } finally {
    server?.close();
    await engine.close();
  }
}
