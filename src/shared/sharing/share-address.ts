import { checkUserName } from '../auth/user-name';
import { LogdeckError } from '../errors';
import { parseIdRanges } from '../filter/parse-selection';
import type { IdRange } from '../filter/selection';
import { MAX_ID_RANGES } from './stream-message';

export interface Endpoint {
  host: string;
  port: number;
}

export const DEFAULT_ENDPOINT: Endpoint = { host: '127.0.0.1', port: 7411 };

export interface ShareAddress extends Endpoint {
  user: string;
  ids?: IdRange[];
  /** Whether to leave out what a live share had recorded before we came. */
  fromNow?: boolean;
}

/** Reads `HOST:PORT` or `[IPv6]:PORT`; without a port, the default one counts. */
export function parseEndpoint(text: string): Endpoint {
  const match = /^(?:\[([\w:.%-]+)\]|([\p{L}\p{N}_.-]+))(?::(\d{1,5}))?$/u.exec(text.trim());
  const port = Number(match?.[3] ?? DEFAULT_ENDPOINT.port);
  if (match && port <= 65_535 && !/^\d+$/.test(match[2] ?? '')) {
    return { host: (match[1] ?? match[2]).toLowerCase(), port };
  }
  throw new LogdeckError(
    'usage',
    `"${text}" is not a host and port.`,
    `Write HOST:PORT, such as rig.lab:${DEFAULT_ENDPOINT.port} or [::1]:${DEFAULT_ENDPOINT.port}.`,
  );
}

export function formatEndpoint({ host, port }: Endpoint): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** The address for what a form holds. Each piece is checked, so that a fault is named by itself. */
export function shareUrl(form: {
  user: string;
  server: string;
  ids: string;
  fromNow: boolean;
}): string {
  const { user, server, ids, fromNow } = form;
  if (ids) parseIdRanges(ids);
  const query = [ids && `id=${ids.replace(/\s/g, '')}`, fromNow && 'from=now'].filter(Boolean);
  const endpoint = formatEndpoint(parseEndpoint(server));
  return `logdeck://${checkUserName(user)}@${endpoint}${query.length ? '?' : ''}${query.join('&')}`;
}

/** Reads `logdeck://USER@HOST:PORT`, which may end in `?id=1,3-5`, `?from=now` or both. */
export function parseShareAddress(url: string): ShareAddress {
  const match = /^logdeck:\/\/([^?]*)@([^@/?]*)\/?(?:\?(.*))?$/i.exec(url.trim());
  if (!match) {
    const tip = 'Write logdeck://USER@HOST:PORT.';
    throw new LogdeckError('usage', `"${url}" is not the address of a share.`, tip);
  }
  const [, user, endpoint, query] = match;
  if (user.includes(':')) {
    const tip = 'Put it in a file, and give that with --password-file.';
    throw new LogdeckError('usage', 'A password cannot be part of an address.', tip);
  }
  const address: ShareAddress = { user: checkUserName(user), ...parseEndpoint(endpoint) };
  for (const option of query ? query.split('&') : []) {
    if (option === 'from=now') {
      address.fromNow = true;
    } else if (option.startsWith('id=')) {
      address.ids = [...(address.ids ?? []), ...parseIdRanges(option.slice('id='.length))];
    } else {
      const tip = 'The options are id=1,3-5 and from=now.';
      throw new LogdeckError('usage', `"${option}" is not an option of a share's address.`, tip);
    }
  }
  if (address.ids && address.ids.length > MAX_ID_RANGES) {
    throw new LogdeckError('usage', `The id filter has more than ${MAX_ID_RANGES} items.`);
  }
  return address;
}
