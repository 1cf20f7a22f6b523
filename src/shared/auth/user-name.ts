import { LogdeckError } from '../errors';
import { MAX_NAME_LENGTH } from './limits';

const PLAIN_NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.@+-]*$/u;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\p{N}|lpt\p{N})(\.|$)/iu;

/** Whether `<name>.pub` is a plain file inside its folder, on every system. */
export function isUserName(name: string): boolean {
  return name.length <= MAX_NAME_LENGTH && PLAIN_NAME.test(name) && !WINDOWS_DEVICE.test(name);
}

export function checkUserName(name: string): string {
  if (isUserName(name)) return name;
  throw new LogdeckError(
    'usage',
    name.length > MAX_NAME_LENGTH
      ? `The name has ${name.length} characters; the limit is ${MAX_NAME_LENGTH}.`
      : `${JSON.stringify(name)} cannot be the name of a user or key.`,
    'Start with a letter or digit, and use only letters, digits and _ . @ + -',
  );
}
