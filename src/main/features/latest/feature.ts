import { setImmediate as nextTurn } from 'node:timers/promises';
import type { latestRequests, LatestRecord, LatestValue } from '../../../shared/api/latest';
import type { Cursor } from '../../../shared/binlog/cursor';
import type { Decoder } from '../../../shared/profiles/decoder';
import { decodedTree, type TreeNode } from '../../../shared/profiles/field-tree';
import { recordReached } from '../../../shared/playback/record-reached';
import { LatestRecords } from '../../../shared/filter/latest-records';
import { columnsOf } from '../../../shared/fields/columns';
import type { Nanos } from '../../../shared/time';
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
  isFound?: (path: string) => boolean,
): Omit<LatestRecord, 'n' | 'age'> {
  const { nodes = [] } =
    (decoder && decodedTree(decoder, cursor.id, cursor.payload(0, DECODED_BYTES))) ?? {};
  // A series' label has what matters of its key.
  const key = decoder?.messageOf(cursor.id)?.key ?? [];
  const values = nodes.filter(({ name }) => !key.includes(name));
  const all = leavesOf(most === FEW_VALUES && values.length > 0 ? values : nodes);
  const leaves = isFound ? all.filter(({ path }) => isFound(path)) : all;
  if (all.length === 0) return { preview: previewPayload(cursor), values: [], hasMore: false };
  const prefix =
    nodes[0].path.length - nodes[0].name.length - (nodes[0].path.endsWith('`') ? 2 : 0);
  const shown = leaves.slice(0, most).map(({ path, text, note, isNumeric }): LatestValue => ({
    path,
    name: path.slice(prefix),
    text,
    note,
    isNumeric,
  }));
  return {
    values: shown,
    hasMore: !isFound && leavesOf(nodes).length > Math.min(FEW_VALUES, shown.length),
  };
}

/** Each id's latest values at the playhead. */
export function latestFeature(session: Session): Feature<typeof latestRequests> {
  const fresh = (): LatestRecords[] => [new LatestRecords(), new LatestRecords()];
  let [latest, latestOfArray] = fresh();
  session.on('changed', (renumbered) => renumbered && ([latest, latestOfArray] = fresh()));

  /** While the playhead stands still, the inspector's record counts even if it lies a little ahead. */
  const lastRecord = (playhead: { time: Nanos; record: number }): number => {
    const reached = recordReached(session.log, playhead);
    const isStill = session.player.playhead.state === 'paused';
    return isStill
      ? Math.min(Math.max(reached, playhead.record), session.log.records - 1)
      : reached;
  };
  const pathsOf = (id: number): string[] => {
    const { decoder } = activeProfile(session);
    const message = decoder?.messageOf(id);
    const columns = decoder && message ? columnsOf(decoder.fieldsOf(message)) : [];
    return ['', ...columns.map(({ name }) => `${message?.name}.${name}`)];
  };

  return {
    handlers: {
      'latest.texts': ({ ids, ...playhead }) => {
        const { profile } = activeProfile(session).decoder ?? {};
        const input = { parts: session.log.parts, ids, last: lastRecord(playhead) };
        return profile ? session.jobs.runSurely('plots', 'texts', { ...input, profile }) : [];
      },
      'latest.array': async ({ id, path, ...playhead }) => {
        const { log } = session;
        const n =
          (await latestOfArray.find(log, [id], lastRecord(playhead), nextTurn)).get(id) ?? -1;
        const { decoder } = activeProfile(session);
        const tree = n >= 0 && decoder && decodedTree(decoder, id, log.at(n).payload());
        if (!tree) return null;
        const leaves = leavesOf(tree.nodes).filter(
          (leaf) => leaf.path.replace(/\[\d+\]/, '[]') === path,
        );
        const values = leaves.map(({ text }) => parseFloat(text));
        return { n, values, unit: leaves.at(0)?.unit, where: tree.where, isCut: tree.isCut };
      },
      'latest.get': async ({ expanded, search = '', ...playhead }) => {
        const { log, edition, filter, labels } = session;
        const words = search.toLowerCase().split(/\s+/).filter(Boolean);
        const finder = (id: number) => (path: string) => {
          const text = `${id} ${labels.of(id).name ?? ''} ${path}`.toLowerCase();
          return words.every((word) => text.includes(word));
        };
        const isShown = filter.showsId();
        const shown = log.idList.ids.filter(
          (id) => isShown(id) && (words.length === 0 || pathsOf(id).some(finder(id))),
        );
        const ids = [...shown.subarray(0, MAX_IDS)];
        const reached = recordReached(log, playhead);
        const found = await latest.find(log, ids, reached, nextTurn);
        if (session.edition !== edition) return { rows: [], more: 0, moreSeries: 0 };

        const { decoder } = activeProfile(session);
        const recordOf = (id: number, n: number): LatestRecord | undefined => {
          if (n < 0) return undefined;
          const cursor = log.at(n);
          const isFound = words.length > 0 ? finder(id) : undefined;
          const most = isFound || expanded.includes(id) ? MANY_VALUES : FEW_VALUES;
          return {
            n,
            age: playhead.time - cursor.time,
            ...contentOf(cursor, decoder, most, isFound),
          };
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
