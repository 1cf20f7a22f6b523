import { setImmediate as nextTurn } from 'node:timers/promises';
import type { latestRequests, LatestRecord, LatestValue } from '../../../shared/api/latest';
import type { Cursor } from '../../../shared/binlog/cursor';
import type { Decoder } from '../../../shared/profiles/decoder';
import { decodedTree, type TreeNode } from '../../../shared/profiles/field-tree';
import { recordReached } from '../../../shared/playback/record-reached';
import { LatestRecords } from '../../../shared/filter/latest-records';
import { seriesKeys } from '../plots/series-keys';
import { activeProfile } from '../profiles/active-profile';
import { previewPayload } from '../../engine/session/describer';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { latestSeries } from './latest-series';

const MAX_IDS = 40;
const FEW_VALUES = 6;
const MANY_VALUES = 200;
/** The first values are near the start, and the panel asks many times a second. */
const DECODED_BYTES = 64 * 1024;

const leavesOf = (nodes: TreeNode[]): TreeNode[] =>
  nodes.flatMap((node) => (node.children ? leavesOf(node.children) : [node]));

function contentOf(
  cursor: Cursor,
  decoder: Decoder | undefined,
  most: number,
): Omit<LatestRecord, 'n' | 'age'> {
  const { nodes = [] } =
    (decoder && decodedTree(decoder, cursor.id, cursor.payload(0, DECODED_BYTES))) ?? {};
  // A series' label has what matters of its key.
  const key = decoder?.messageOf(cursor.id)?.key ?? [];
  const values = nodes.filter(({ name }) => !key.includes(name));
  const leaves = leavesOf(most === FEW_VALUES && values.length > 0 ? values : nodes);
  if (leaves.length === 0) return { preview: previewPayload(cursor), values: [], hasMore: false };
  const prefix =
    nodes[0].path.length - nodes[0].name.length - (nodes[0].path.endsWith('`') ? 2 : 0);
  const shown = leaves.slice(0, most).map(({ path, text, note, isNumeric }): LatestValue => ({
    path,
    name: path.slice(prefix),
    text,
    note,
    isNumeric,
  }));
  return { values: shown, hasMore: leavesOf(nodes).length > Math.min(FEW_VALUES, shown.length) };
}

/** Each id's latest values at the playhead. */
export function latestFeature(session: Session): Feature<typeof latestRequests> {
  let latest = new LatestRecords();
  session.on('changed', (renumbered) => renumbered && (latest = new LatestRecords()));

  return {
    handlers: {
      'latest.get': async ({ expanded, ...playhead }) => {
        const { log, edition, filter, labels } = session;
        const shown = log.idList.ids.filter(filter.showsId());
        const ids = [...shown.subarray(0, MAX_IDS)];
        const reached = recordReached(log, playhead);
        const found = await latest.find(log, ids, reached, nextTurn);
        if (session.edition !== edition) return { rows: [], more: 0, moreSeries: 0 };

        const { decoder } = activeProfile(session);
        const recordOf = (id: number, n: number): LatestRecord | undefined => {
          if (n < 0) return undefined;
          const cursor = log.at(n);
          const most = expanded.includes(id) ? MANY_VALUES : FEW_VALUES;
          return { n, age: playhead.time - cursor.time, ...contentOf(cursor, decoder, most) };
        };
        const { index } = seriesKeys(session);
        // While the playhead stands still, the inspector's record is its id's latest.
        const isStill = session.player.playhead.state === 'paused' && playhead.record < log.records;
        const shownId =
          isStill && playhead.record !== reached ? log.at(playhead.record).id : undefined;
        const byId = ids.map((id): [number, number] => [id, found.get(id) ?? -1]);
        const { series: byTime, leftOut } = latestSeries(log, index, byId, reached);
        const own =
          shownId === undefined
            ? []
            : latestSeries(log, index, [[shownId, playhead.record]], playhead.record).series;
        const series = ids.flatMap((id) =>
          id === shownId ? own : byTime.filter((one) => one.id === id),
        );
        const rows = series.map(({ id, label, where, record }) => ({
          ...labels.of(id),
          label,
          where,
          record: recordOf(id, record),
        }));
        return { rows, more: shown.length - ids.length, moreSeries: leftOut };
      },
    },
  };
}
