import { MAX_PASSWORD_LENGTH } from '../../../shared/auth/limits';
import { LogdeckError } from '../../../shared/errors';
import { readText } from '../../engine/files/read-text';

const MAX_SECRET_FILE_BYTES = 64_000;

/** A password or a seed: the one line of a file, without the spaces around it. */
export function readSecret(file: string): string {
  const secret = readText(file, MAX_SECRET_FILE_BYTES).trim();
  const refuse = (fault: string) =>
    new LogdeckError('bad-secret', `${file} ${fault}.`, 'It must hold one line of text.');
  if (secret === '') throw refuse('is empty');
  if (secret.includes('\n')) throw refuse('has several lines');
  if (secret.length > MAX_PASSWORD_LENGTH) {
    throw refuse(`has more than ${MAX_PASSWORD_LENGTH} characters`);
  }
  return secret;
}
