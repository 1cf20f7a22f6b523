import type { ReactNode } from 'react';
import type { RecordDetails } from '../../../../shared/api/view';
import { baseName } from '../../../../shared/binlog/part-name';
import { formatTime } from '../../../../shared/time';
import { formatCount } from '../../../../shared/units';
import { useEngine } from '../../../kit/engine/state';
import { usePacedPlayhead } from '../../../kit/engine/use-paced-playhead';
import { useReply } from '../../../kit/engine/use-reply';
import { Slot } from '../../../kit/feature/Slot';
import { Dot } from '../../../kit/controls/Dot';
import { ErrorNote } from '../../../kit/controls/ErrorNote';
import { Facts } from '../../../kit/controls/Facts';
import { formatWall } from '../../../kit/controls/format';
import { Section } from '../../../kit/controls/Section';
import { useByteSelection } from '../../../kit/feature/byte-selection';
import { ByteInspector } from './ByteInspector';
import { CurrentRecord } from './current-record';
import './inspector.css';

/** Values that change faster than this cannot be read. */
const INTERVAL_MS = 100;

function RecordFacts({
  record: { id, time, wall, file, position },
}: {
  record: RecordDetails;
}): ReactNode {
  const clock = wall === undefined ? undefined : formatWall(wall);
  return (
    <div className="inspector-facts">
      <Facts
        facts={{
          Id: id > 9 ? `${id} (0x${id.toString(16)})` : id,
          Time: `${formatTime(time)} s`,
          'Time of day': clock && `${clock.date} ${clock.time}`,
          Part: (
            <p className="clip" title={file}>
              {baseName(file)}
            </p>
          ),
          'At byte': formatCount(position),
        }}
      />
    </div>
  );
}

export function Inspector(): ReactNode {
  const { record: n } = usePacedPlayhead(INTERVAL_MS);
  const revision = useEngine(({ rows }) => rows.revision);
  const { value: record, failure } = useReply(
    'record.get',
    n === undefined ? undefined : { n },
    revision,
  );
  return (
    <section className="pane side-pane" aria-label="Inspector">
      {record ? (
        <CurrentRecord value={record}>
          <div className="row inspector-head figures">
            <Dot color={record.color} />
            <h2 className="clip">{record.name ?? `Id ${record.id}`}</h2>
            <span className="grow muted">Record {formatCount(record.n)}</span>
            <span className="muted">{formatCount(record.size)} B</span>
          </div>
          <Slot name="Inspector" />
          <Section title="Bytes">
            {record.size > 0 ? (
              <ByteInspector bytes={record} selection={useByteSelection} />
            ) : (
              <p className="side-note">This record's payload is empty.</p>
            )}
          </Section>
          <Section title="Record">
            <RecordFacts record={record} />
          </Section>
        </CurrentRecord>
      ) : (
        <div className="empty">
          {failure ? <ErrorNote failure={failure} /> : 'The record at the playhead is shown here.'}
        </div>
      )}
    </section>
  );
}
