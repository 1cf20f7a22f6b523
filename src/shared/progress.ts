/**
 * How long work reports its share done, from 0 to 1. Call it often (it is cheap): it throws a
 * `cancelled` error once the user has cancelled.
 */
export type Progress = (fraction: number) => void;

export const noProgress: Progress = () => {};
