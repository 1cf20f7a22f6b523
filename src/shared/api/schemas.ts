import { z } from 'zod';

export const none = z.undefined();
export const path = z.string().min(1).max(32_767);
export const paths = z.array(path).min(1);
export const count = z.int().nonnegative();
export const nanos = z
  .bigint()
  .min(-(2n ** 80n))
  .max(2n ** 80n);
export const timeRange = z.object({ from: nanos, to: nanos });
export const output = z.object({ file: path, force: z.boolean().optional() });
