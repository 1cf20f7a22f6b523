import { Copy } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { LogdeckError } from '../../../../shared/errors';
import { toHex } from '../../../../shared/hex';
import { formatCount, plural } from '../../../../shared/units';
import { call } from '../../../kit/engine/call';
import { Button, IconButton } from '../../../kit/controls/Button';
import { Facts } from '../../../kit/controls/Facts';
import { showError } from '../../../kit/controls/toasts';
import type { ByteRange, ByteSelectionStore } from '../../../kit/feature/byte-selection';
import { HexView } from './HexView';
import './inspector.css';
import { readAs } from './read-as';
import { useBytes, type Bytes } from './use-bytes';

const MAX_READ_BYTES = 256;
const MAX_COPIED_BYTES = 65_536;

async function copyHex({ n }: Bytes, { start: from, end }: ByteRange): Promise<void> {
  const count = end - from;
  if (count > MAX_COPIED_BYTES) {
    throw new LogdeckError(
      'limit',
      'At most 64 KiB can be copied.',
      'Export the record as raw bytes instead.',
    );
  }
  const bytes = await (n === undefined
    ? call('log.userHeader', { from, count })
    : call('record.bytes', { n, from, count }));
  await navigator.clipboard.writeText(toHex(bytes, ' '));
}

/** A hex view, and the selected bytes read as numbers and text. */
export function ByteInspector({
  bytes,
  selection,
}: {
  bytes: Bytes;
  selection: ByteSelectionStore;
}): ReactNode {
  const [little, setLittle] = useState(true);
  const { start = 0, end = 0 } = selection((state) => state.selected) ?? {};
  const length = Math.max(0, Math.min(end, bytes.size) - start);
  const read = useBytes(bytes, start, length && Math.min(Math.max(length, 8), MAX_READ_BYTES));
  const range = length > 0 ? { start, end: start + length } : { start: 0, end: bytes.size };
  return (
    <div className="byte-inspector">
      <HexView bytes={bytes} selection={selection} />
      <div className="row byte-order">
        <span className="grow muted clip">
          {length > 0
            ? `${plural(length, 'byte')} at ${formatCount(start)}`
            : 'Select bytes to read them as numbers.'}
        </span>
        {length > 0 &&
          [true, false].map((isLittle) => (
            <Button
              key={String(isLittle)}
              small
              look="quiet"
              title={isLittle ? 'Little-endian' : 'Big-endian'}
              aria-pressed={little === isLittle}
              onClick={() => setLittle(isLittle)}
            >
              {isLittle ? 'LE' : 'BE'}
            </Button>
          ))}
        <IconButton
          small
          icon={Copy}
          label="Copy as hex"
          onClick={() => copyHex(bytes, range).catch(showError)}
        />
      </div>
      {length > 0 && <Facts facts={readAs(read, length, little)} />}
    </div>
  );
}
