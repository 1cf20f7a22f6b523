/** UBX's five INF messages have the ids that RTCM's numbers 1024 to 1028 would. */
const [FIRST_SHARED, LAST_SHARED] = [0x400, 0x404];
/** Above every UBX id, and between the NMEA addresses of three and of four characters. */
const MOVED_BY = 100_000;

/** The record id of an RTCM message on a stream that UBX shares: its number, wherever that is free. */
export const gnssIdOfRtcm = (number: number): number =>
  number >= FIRST_SHARED && number <= LAST_SHARED ? number + MOVED_BY : number;
