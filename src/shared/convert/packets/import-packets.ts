import { LogdeckError } from '../../errors';
import { MAX_PAYLOAD_BYTES } from '../../limits';
import { concatenate } from '../concatenate';
import type { ImportedRecord, ImportInput } from '../importer';
import { inOrder } from '../in-order';
import type { Packet } from './packet';
import { readPcap } from './read-pcap';
import { readPcapng } from './read-pcapng';
import { Traffic } from './traffic';

const PCAPNG_FIRST_BYTE = 0x0a;

/** The records that we exported, as they were; of other packets, what `Traffic` makes of them. */
export function* importPackets(inputs: readonly ImportInput[]): Generator<ImportedRecord> {
  const traffic = new Traffic(inputs[0]);
  const read = (input: ImportInput): Iterable<Packet> => {
    traffic.input = input;
    return input.head(1)[0] === PCAPNG_FIRST_BYTE ? readPcapng(input) : readPcap(input);
  };
  let pieces: Uint8Array[] = [];
  let piecesSize = 0;
  for (const packet of inOrder(inputs, read)) {
    const { id, time, data } = packet;
    if (id === undefined) {
      traffic.add(packet);
      yield* traffic.records.splice(0);
    } else if (packet.continues) {
      pieces.push(data.slice());
      if ((piecesSize += data.length) <= MAX_PAYLOAD_BYTES) continue;
      const fault = `${traffic.input.name} holds a record over the limit of 256 MiB.`;
      throw new LogdeckError('limit', fault);
    } else {
      yield { id, time, data: pieces.length > 0 ? concatenate([...pieces, data]) : data };
      [pieces, piecesSize] = [[], 0];
    }
  }
  traffic.end();
  yield* traffic.records;
  traffic.input.skip('records that lack their last packet', Math.sign(pieces.length));
}
