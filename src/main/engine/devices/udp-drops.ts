import { readdirSync, readFileSync, readlinkSync } from 'node:fs';

// Linux lists every UDP socket, by its inode, with the datagrams that it had no room for.
const TABLES = ['/proc/net/udp', '/proc/net/udp6'];
const [INODE_COLUMN, DROPS_COLUMN] = [9, 12];

/** What `read` gives, or nothing where there is no such table or descriptor. */
function orNothing<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function ownSockets(): string[] {
  return orNothing(() => readdirSync('/proc/self/fd')).flatMap((descriptor) =>
    orNothing(() => readlinkSync(`/proc/self/fd/${descriptor}`).match(/(?<=^socket:\[)\d+/) ?? []),
  );
}

function dropsByInode(): Map<string, number> {
  const rows = TABLES.flatMap((table) =>
    orNothing(() => readFileSync(table, 'latin1').split('\n')),
  );
  const cells = rows.map((row) => row.trim().split(/\s+/));
  return new Map(cells.map((row) => [row[INODE_COLUMN], Number(row[DROPS_COLUMN])]));
}

/** Counts the datagrams that the system discards at some sockets. Only Linux tells. */
export class UdpDrops {
  private readonly counts = new Map<string, number>();

  /** Null where it cannot be known. A socket that has been closed keeps its last count. */
  get count(): number | null {
    if (this.counts.size === 0) return null;
    const table = dropsByInode();
    let sum = 0;
    for (const [inode, last] of this.counts) {
      const count = table.get(inode) ?? last;
      this.counts.set(inode, count);
      sum += count;
    }
    return sum;
  }

  /** Counts for the socket that `bind` makes before it returns. Node does not tell which that is. */
  watch(bind: () => void): void {
    if (process.platform !== 'linux') return bind();
    const before = new Set(ownSockets());
    bind();
    const table = dropsByInode();
    for (const inode of ownSockets()) {
      if (!before.has(inode) && table.has(inode)) this.counts.set(inode, 0);
    }
  }
}
