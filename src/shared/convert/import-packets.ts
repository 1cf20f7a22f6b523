import { LogdeckError } from '../errors';
import { MAX_PAYLOAD_BYTES } from '../limits';
import { CUT_SHORT, findUdp, readUint16 } from './find-udp';
import type { ImportedRecord, Importer, ImportInput } from './importer';
import { concatenate, type Packet } from './packet';
import { readPcap } from './read-pcap';
import { readPcapng } from './read-pcapng';
import { Reassembler } from './reassembler';

const UDP_HEADER_BYTES = 8;

export const importPcap: Importer = (input) => recordsOf(readPcap(input), input);
export const importPcapng: Importer = (input) => recordsOf(readPcapng(input), input);

/** The records that we exported, as they were; of other packets, each UDP payload by its port. */
function* recordsOf(packets: Iterable<Packet>, input: ImportInput): Generator<ImportedRecord> {
  const reassembler = new Reassembler();
  let pieces: Uint8Array[] = [];
  let piecesSize = 0;
  for (const packet of packets) {
    const { id, time, data } = packet;
    if (id !== undefined && packet.continues) {
      pieces.push(data.slice());
      if ((piecesSize += data.length) <= MAX_PAYLOAD_BYTES) continue;
      throw new LogdeckError('limit', `${input.name} holds a record over the limit of 256 MiB.`);
    }
    if (id !== undefined) {
      yield { id, time, data: pieces.length > 0 ? concatenate([...pieces, data]) : data };
      [pieces, piecesSize] = [[], 0];
      continue;
    }
    const found = findUdp(packet);
    if (typeof found === 'string') {
      input.skip(found);
      continue;
    }
    const udp = found instanceof Uint8Array ? found : reassembler.add(found, time);
    if (!udp) continue;
    const [port, length] = [readUint16(udp, 2), readUint16(udp, 4)];
    if (udp.length < Math.max(length, UDP_HEADER_BYTES)) input.skip(CUT_SHORT);
    else if (length <= UDP_HEADER_BYTES || port === 0)
      input.skip('datagrams that are empty, or for port 0');
    else yield { id: port, time, data: udp.subarray(UDP_HEADER_BYTES, length) };
  }
  input.skip('datagrams that lack a fragment', reassembler.incomplete);
  input.skip('records that lack their last packet', Math.sign(pieces.length));
}
