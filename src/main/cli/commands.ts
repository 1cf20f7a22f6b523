import type { Command } from 'commander';

export type CommandTable = Record<string, () => Promise<{ define(command: Command): void }>>;

export const COMMANDS: CommandTable = {
  info: () => import('./info'),
  cat: () => import('./cat'),
  join: () => import('./join'),
};
