import { type Connection, parseConnectionFile } from '../../../shared/devices/connection-file';
import { readText } from '../../engine/files/read-text';

const MAX_CONNECTION_FILE_BYTES = 1024 * 1024;

export function readConnectionFile(file: string): Connection {
  return parseConnectionFile(readText(file, MAX_CONNECTION_FILE_BYTES), file);
}
