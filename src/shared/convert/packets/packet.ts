import type { Nanos } from '../../time';

/** No link has longer packets, so a greater length in a capture is damage. */
export const MAX_PACKET_BYTES = 64 * 1024 * 1024;

/** One packet of a pcap or pcapng capture. */
export interface Packet {
  linkType: number;
  time: Nanos;
  /** Good until the next packet is asked for. */
  data: Uint8Array;
  /** The id of the records that its interface carries, in a capture that we exported. */
  id?: number;
  /** Whether the record goes on in the next packet. */
  continues?: boolean;
}
