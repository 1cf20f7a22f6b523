import type { Part } from '../../../shared/binlog/part';
import { DifferenceSampler } from '../../../shared/plots/difference-sampler';
import { Sampler, type Series } from '../../../shared/plots/sampler';
import type { Decoder } from '../../../shared/profiles/decoder';
import type { Nanos } from '../../../shared/time';
import { FileLog } from '../../engine/logs/file-log';

/** Plain data, so that a worker can be handed it. */
export interface PlottedSeries extends Series {
  /** Makes it the difference from the same series of another run. */
  minus?: { parts: readonly Part[]; offset: Nanos };
}

export function samplerOf(
  series: PlottedSeries,
  decoder: Decoder | undefined,
  log: FileLog,
): Sampler {
  if (!series.minus) return new Sampler(series, decoder, log);
  const { parts, offset } = series.minus;
  // With the same sources, so that both are closed together.
  return new DifferenceSampler(series, decoder, log, {
    log: new FileLog(parts, log.sources),
    offset,
  });
}
