/** The profile that an import writes for its log, and that the window uses with it. */
export const profileBeside = (log: string): string =>
  `${log.replace(/\.binlog$/i, '')}.profile.yaml`;
