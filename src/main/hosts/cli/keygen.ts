import type { Command } from 'commander';
import { writeKeyPair } from '../../features/sharing/key-files';
import { readSecret } from '../../features/sharing/read-secret';
import { print, tell } from './terminal';

interface KeygenOptions {
  dir: string;
  seedFile?: string;
  force?: boolean;
}

export function define(command: Command): void {
  command
    .description('make a key for sharing, and print its fingerprint')
    .argument('<name>', 'writes NAME.key (private) and NAME.pub')
    .option('--dir <dir>', 'where to write them', '.')
    .option('--seed-file <file>', 'derive the key from the line in this file')
    .option('--force', 'replace an existing key')
    .action(async (name: string, { dir, seedFile, force }: KeygenOptions) => {
      const seed = seedFile === undefined ? undefined : readSecret(seedFile);
      const written = await writeKeyPair(dir, name, { seed, force });
      tell(`Wrote ${written.privateFile} (keep it to yourself) and ${written.publicFile}`);
      print(written.fingerprint);
    });
}
