import { MAVLINK_TABLE } from './mavlink-table';

let messages: Map<number, { name: string; crcExtra: number }> | undefined;

/** By MAVLink message id. A record's id is one more, since HEARTBEAT is 0. */
export function mavlinkMessages(): ReadonlyMap<number, { name: string; crcExtra: number }> {
  return (messages ??= new Map(
    MAVLINK_TABLE.trim()
      .split(/\s+/)
      .map((entry) => {
        const [id, name, crcExtra] = entry.split(':');
        return [Number(id), { name, crcExtra: Number(crcExtra) }];
      }),
  ));
}
