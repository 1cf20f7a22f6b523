import type { Command } from 'commander';
import {
  formatEndpoint,
  parseEndpoint,
  type Endpoint,
} from '../../../shared/sharing/share-address';
import { forgetServer, knownServers } from '../../features/sharing/known-servers';
import { parsedBy } from './arguments';
import { formatTable, print, tell } from './terminal';

export function define(command: Command): void {
  command
    .description('list the servers that you have trusted or refused')
    .option('--forget <host:port>', 'be asked again about this server', parsedBy(parseEndpoint))
    .option('--json', 'print JSON')
    .action(({ forget, json }: { forget?: Endpoint; json?: boolean }) => {
      if (forget) return forgetServer(formatEndpoint(forget));
      const servers = knownServers();
      if (json) return print(JSON.stringify(servers));
      if (servers.length === 0) return tell('No server is known yet.');
      const rows = servers.map(({ address, trusted, fingerprint, info }) => [
        address,
        trusted ? 'trusted' : 'refused',
        fingerprint,
        info,
      ]);
      print(formatTable([['server', 'answer', 'key', 'info'], ...rows]));
    });
}
