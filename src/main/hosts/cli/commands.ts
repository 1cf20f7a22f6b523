import type { Command } from 'commander';

export type CommandTable = Record<string, () => Promise<{ define(command: Command): void }>>;

export const COMMANDS: CommandTable = {
  open: () => import('./open'),
  web: () => import('./web'),
  info: () => import('./info'),
  cat: () => import('./cat'),
  series: () => import('./series'),
  join: () => import('./join'),
  record: () => import('./record'),
  play: () => import('./play'),
  ports: () => import('./ports'),
  reframe: () => import('./reframe'),
  cut: () => import('./cut'),
  split: () => import('./split'),
  merge: () => import('./merge'),
  check: () => import('./check'),
  repair: () => import('./repair'),
  export: () => import('./export'),
  import: () => import('./import'),
  profile: () => import('./profile'),
  guess: () => import('./guess'),
  keygen: () => import('./keygen'),
  share: () => import('./share'),
  trust: () => import('./trust'),
};
