import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { TIME_RULES, type TimeRule } from '../../../shared/binlog/time-rule';

export interface Launch {
  paths: string[];
  rule: TimeRule;
}

/** The logs that a command line names. Unpackaged, its first plain argument is the app itself. */
export function parseLaunch(argv: string[], folder: string, isPackaged: boolean): Launch {
  const plain = argv.slice(1).filter((arg, k) => !arg.startsWith('-') && argv[k] !== '-r');
  return {
    paths: plain
      .slice(isPackaged ? 0 : 1)
      .map((path) => (path.startsWith('file://') ? fileURLToPath(path) : resolve(folder, path))),
    rule: TIME_RULES.find((rule) => argv.includes(`--time=${rule}`)) ?? 'auto',
  };
}
