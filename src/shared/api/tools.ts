import { z } from 'zod';
import { EXPORT_FORMATS } from '../convert/formats';
import type { CheckReport } from '../tools/check-report';
import type { Outcome } from '../tools/outcome';
import { request } from './contract';
import { count, nanos, output, path } from './schemas';

/** What narrows the open log for a tool: the id panel and filter bar, and the timeline's range. */
const scope = z.object({ filter: z.boolean(), range: z.boolean() });
export type Scope = z.output<typeof scope>;

/** Without it, a tool works on the open log. */
const otherLog = path.optional();

export const toolsRequests = {
  'log.join': request(output).replies<{ file: string; records: number; warnings: string[] }>(),
  'tools.cut': request(z.object({ scope, rebase: z.boolean(), output })).replies<Outcome>(),
  'tools.split': request(
    z.object({
      scope,
      limits: z.object({
        size: count.min(1).optional(),
        time: nanos.min(1n).optional(),
        count: count.min(1).optional(),
      }),
      dir: path,
      force: z.boolean(),
    }),
  ).replies<Outcome>(),
  'tools.merge': request(
    z.object({
      scope,
      inputs: z.array(z.object({ log: otherLog, shift: nanos, idOffset: z.int32() })).min(1),
      output,
    }),
  ).replies<Outcome>(),
  /** The reply lists the first of the damaged ranges, and `summary` counts them all. */
  'tools.check': request(z.object({ log: otherLog })).replies<
    CheckReport & { summary: string; unlisted: number }
  >(),
  'tools.repair': request(z.object({ log: otherLog, output })).replies<Outcome>(),
  'tools.export': request(
    z.object({ scope, format: z.enum(EXPORT_FORMATS), decode: z.boolean(), output }),
  ).replies<Outcome>(),
};
