export const TIME_UNITS = ['ns', 'us', 'ms', 's', 'min', 'h', 'd'] as const;
export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export const DECIMAL_MARKS = ['point', 'comma'] as const;

export type TimeUnit = (typeof TIME_UNITS)[number];
export type DateOrder = (typeof DATE_ORDERS)[number];
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What a user may say of the files to import. Whatever is left out is worked out from them. */
export interface ImportChoices {
  /** A built-in profile's name, or a file. Its framing cuts raw streams and captured traffic. */
  profile?: string;
  /** Whether times count from the first record. */
  rebase?: boolean;
  /** Of a capture: only what these sent. Each is `ADDRESS`, `ADDRESS:PORT` or `:PORT`. */
  senders?: string[];
  /** Of a capture: only traffic to or from these ports. */
  ports?: number[];
  /** Of a capture: whether each sender to a port gets an id of its own. */
  bySender?: boolean;
  /** Of a table: the name of the column or member that holds the time. */
  timeColumn?: string;
  timeUnit?: TimeUnit;
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
  /** The code page of text that is not Unicode. */
  encoding?: string;
}

/** One end of a capture's traffic, and how much it sent. */
export interface Sender {
  /** `192.0.2.1:2368` or `[2001:db8::1]:502`. */
  name: string;
  bytes: number;
}
