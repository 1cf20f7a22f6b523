import { NameTaker, spellableName } from '../../fields/distinct-names';
import type { DbcMessage, DbcSignal } from './database';
import { bytesOf, firstBit, type Signal } from './signal';
import { faultOf } from './signal-faults';
import type { Warn } from './statements';

/** The signals of a message that can be read, under their full names and with their multiplexers. */
export function signalsOf(message: DbcMessage, warn: Warn): Signal[] {
  const names = new NameTaker();
  const nameOf = new Map<DbcSignal | undefined, string>();
  for (const entry of message.signals) {
    const wanted = spellableName(entry.longName ?? entry.signal.name);
    const name = names.take(wanted);
    if (name !== wanted) warn(entry.line, `Another signal is named ${wanted}; this is ${name}.`);
    nameOf.set(entry, name);
  }
  const roots = message.signals.filter(
    ({ isMultiplexer, selectedBy, signal }) =>
      isMultiplexer && selectedBy === undefined && !signal.when,
  );

  const lines = new Map<Signal, number>();
  for (const entry of message.signals) {
    const { signal, selectedBy, line } = entry;
    const name = nameOf.get(entry) ?? signal.name;
    let { when } = signal;
    if (!when && selectedBy !== undefined) {
      if (roots.length !== 1) {
        const why = roots.length > 0 ? 'no SG_MUL_VAL_ says which is its' : 'there is no';
        warn(line, `${name} is left out: it is multiplexed, and ${why} multiplexer.`);
        continue;
      }
      when = { signal: roots[0].signal.name, ranges: [[selectedBy, selectedBy]] };
    }
    when &&= { ...when, signal: nameOf.get(message.byName.get(when.signal)) ?? when.signal };
    lines.set({ ...signal, name, when }, line);
  }

  const all = new Map([...lines.keys()].map((signal) => [signal.name, signal]));
  const owners = new Map<number, string>();
  return [...lines].flatMap(([signal, line]) => {
    const fault = faultOf(signal, all);
    if (fault) return (warn(line, `${signal.name} is left out: it ${fault}.`), []);
    if (bytesOf(signal)[1] > message.dataBytes) {
      warn(line, `${signal.name} reaches past the ${message.dataBytes} bytes of ${message.name}.`);
    }
    const other = signal.when ? undefined : claimBits(signal, owners);
    if (other) warn(line, `${signal.name} shares bits with ${other}. Both are read.`);
    return signal;
  });
}

/** Notes the bits as this signal's, and gives the name of one that had any of them. */
function claimBits(signal: Signal, owners: Map<number, string>): string | undefined {
  let other: string | undefined;
  for (let k = 0; k < signal.width; k++) {
    const bit = (firstBit(signal) + k) ^ (signal.bigEndian ? 7 : 0);
    other ??= owners.get(bit);
    owners.set(bit, signal.name);
  }
  return other;
}
