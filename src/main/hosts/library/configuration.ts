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
  const { sources, warnings } = readConnectionFile(file, options);
  // A configuration file names no keys, so no source has a `remote`.
  return { sources: sources as RecordingSource[], warnings };
}
