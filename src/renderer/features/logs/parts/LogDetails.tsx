import { useContext, useState, type ReactNode } from 'react';
import { formatTime, toSeconds } from '../../../../shared/time';
import { formatCount, formatDuration, formatSize, plural } from '../../../../shared/units';
import { useEngine } from '../../../kit/engine/state';
import { useReply } from '../../../kit/engine/use-reply';
import { ByteInspector } from '../../view/inspector/ByteInspector';
import { createByteSelection } from '../../../kit/feature/byte-selection';
import { Features } from '../../../kit/feature/Slot';
import { Dialog } from '../../../kit/controls/Dialog';
import { Facts } from '../../../kit/controls/Facts';

const HEAD_BYTES = 65_536;

function UserHeader({ size }: { size: number }): ReactNode {
  const features = useContext(Features);
  const [selection] = useState(createByteSelection);
  const { value: head } = useReply('log.userHeader', { from: 0, count: HEAD_BYTES });
  if (!head) return null;
  return (
    <>
      <h3 className="details-heading">User header</h3>
      {features.map(
        ({ UserHeader }, k) =>
          UserHeader && <UserHeader key={k} bytes={head} selection={selection} />,
      )}
      <ByteInspector bytes={{ size, head }} selection={selection} />
    </>
  );
}

export function LogDetails(): ReactNode {
  const log = useEngine((state) => state.log);
  const parts = useEngine((state) => state.parts.length);
  const ids = useEngine((state) => state.ids.total);
  if (!log) return <Dialog title="Log details">The log has been closed.</Dialog>;
  const { userHeaderSize: headerSize } = log;
  return (
    <Dialog title="Log details" width={600}>
      <Facts
        facts={{
          Name: log.title,
          Folder: log.folder,
          Format: `PIP binary log, version 0x${log.version.toString(16)}`,
          Size: `${formatSize(log.bytes)} (${plural(log.bytes, 'byte')}) in ${plural(parts, 'part')}`,
          Records: `${formatCount(log.records)}, with ${plural(ids, 'id')}`,
          Time: `${formatTime(log.start)} to ${formatTime(log.end)} s (${formatDuration(toSeconds(log.end - log.start))})`,
          'User header': headerSize === undefined ? 'none' : plural(headerSize, 'byte'),
        }}
      />
      {!!headerSize && <UserHeader size={headerSize} />}
    </Dialog>
  );
}
