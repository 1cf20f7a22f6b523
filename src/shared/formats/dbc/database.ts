import type { Signal } from './signal';

export interface DbcSignal {
  /** Under its short name, which is what other statements know it by. */
  signal: Signal;
  line: number;
  longName?: string;
  isMultiplexer: boolean;
  /** The value in a mark such as `m3`. */
  selectedBy?: number;
}

export interface DbcMessage {
  /** As written: bit 31 marks an extended identifier. */
  number: number;
  name: string;
  line: number;
  dataBytes: number;
  signals: DbcSignal[];
  /** The first signal of each name. */
  byName: Map<string, DbcSignal>;
  description?: string;
  /** The attribute `VFrameFormat`: a name, or its place among `frameFormats`. */
  frameFormat?: string;
}

/** What a DBC says that matters to decoding. */
export interface Database {
  messages: DbcMessage[];
  frameFormats: string[];
  defaultFrameFormat?: string;
  protocol?: string;
}
