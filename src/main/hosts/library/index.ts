// What `import 'logdeck'` and `require('logdeck')` give. Scripts rely on every name here, so the
// files beside this one wrap the engine's classes, which stay free to change.

export type { LogRecord } from '../../../shared/binlog/log';
export type { RecordingEvent } from '../../../shared/capture/recording-event';
export { ChunkReader } from '../../../shared/pip/chunk-reader';
export { ChunkWriter } from '../../../shared/pip/chunk-writer';
export { PIP, type Codec } from '../../../shared/pip/codecs';
export { formatDevice } from '../../../shared/devices/format-device';
export { parseDevice } from '../../../shared/devices/parse-device';
export { LogdeckError } from '../../../shared/errors';
export { formatTime, parseTime, type Nanos } from '../../../shared/time';
export { listPorts } from '../../engine/devices/list-ports';
export {
  guessProfile,
  type GuessOptions,
  type ProfileGuess,
} from '../../features/guess/guess-profile';
export type { SeriesStatistics } from '../../../shared/filter/series-statistics';
export type { CheckReport } from '../../../shared/tools/check-report';
export { checkLog } from './check';
export { readConfiguration, type Configuration } from './configuration';
export { cutLog, joinLogs, type CutOptions, type JoinOptions, type WrittenLog } from './cut';
export { exportRecords, importFiles, type ExportOptions, type ImportOptions } from './convert';
export { DeviceLink, type DeviceEvents } from './device-link';
export { Extractor, type ExtractorOptions, type Frame } from './extractor';
export type { Framing } from './framing';
export { Handshake, type HandshakeOptions, type HandshakeStep } from './handshake';
export { readPublicKey, writeKeyPair, type KeyPairOptions } from './keys';
export {
  LogReader,
  type LogReaderOptions,
  type RecordView,
  type Selection,
  type SeriesPoint,
} from './log-reader';
export { LogWriter, type LogWriterOptions } from './log-writer';
export { Player, type PlayerOptions } from './player';
export { Profile } from './profile';
export { Recording, type RecordingOptions } from './recording';
