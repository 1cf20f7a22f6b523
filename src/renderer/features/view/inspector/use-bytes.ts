import { useReply } from '../../../kit/engine/use-reply';

/** A payload, or with no record number the log's user header. `head` is its start. */
export interface Bytes {
  n?: number;
  size: number;
  head: Uint8Array;
}

/** A stretch of `bytes`. What lies past the head is fetched, and is empty until it arrives. */
export function useBytes({ n, size, head }: Bytes, from: number, length: number): Uint8Array {
  const count = Math.max(0, Math.min(length, size - from));
  const isInHead = count === 0 || from + count <= head.length;
  const ofRecord = useReply(
    'record.bytes',
    isInHead || n === undefined ? undefined : { n, from, count },
  );
  const ofHeader = useReply(
    'log.userHeader',
    isInHead || n !== undefined ? undefined : { from, count },
  );
  return isInHead
    ? head.subarray(from, from + count)
    : (ofRecord.value ?? ofHeader.value ?? new Uint8Array());
}
