import {
  type ConnectionOptions,
  readConnectionFile,
} from '../../features/capture/read-connection-file';
import type { RecordingSource } from './recording';

export interface Configuration {
  /** For a `Recording`. Keep their order: a filter that reads another names it by its place. */
  sources: RecordingSource[];
  /** What was left out, each with its line. */
  warnings: string[];
}

/** The devices and filters of a PIP configuration file, as `logdeck record --config` reads them. */
export function readConfiguration(file: string, options?: ConnectionOptions): Configuration {
  return readConnectionFile(file, options);
}
