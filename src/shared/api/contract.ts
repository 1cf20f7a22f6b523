import type { z } from 'zod';
import type { Failure } from '../errors';

/** A request's input, which is checked when it arrives, and the type of its reply. */
export interface Request<Schema extends z.ZodType = z.ZodType, Reply = unknown> {
  schema: Schema;
  /** Never set: it carries the type alone. */
  reply?: Reply;
}

export type Requests = Record<string, Request>;
export type InputOf<R extends Request> = z.input<R['schema']>;
export type ReplyOf<R> = R extends Request<z.ZodType, infer Reply> ? Reply : never;

export type Handlers<Table extends Requests> = {
  [Name in keyof Table]: (
    input: z.output<Table[Name]['schema']>,
  ) => ReplyOf<Table[Name]> | Promise<ReplyOf<Table[Name]>>;
};

/** What a transport carries back. */
export type Outcome = { ok: true; value: unknown } | { ok: false; failure: Failure };

export function request<Schema extends z.ZodType>(
  schema: Schema,
): Request<Schema, void> & { replies<Reply>(): Request<Schema, Reply> } {
  return { schema, replies: () => ({ schema }) };
}
