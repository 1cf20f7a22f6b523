import { CHECKSUM_NAMES } from '../framing/checksums';
import { type Framing, type FramingMode, framingSchema, isProtocol } from '../framing/framing';
import { INTEGER_TYPES } from '../framing/integer-field';

/** A framing as the text of a form's fields, by their paths in `Framing` (`length.offset`). */
export type FramingDraft = { mode: FramingMode } & Record<string, string>;

export interface FramingField {
  path: string;
  label: string;
  group: 'frame' | 'length' | 'stuffing' | 'checksum' | 'id';
  kind: 'hex' | 'number' | readonly string[];
  placeholder?: string;
}

const NONE = 'none';
const BY_PARAMETERS = 'other CRC';
const USUAL = 'usual';
const CRC = 'checksum.algorithm.';

type Row = [path: string, label: string, kind: FramingField['kind'], placeholder?: string];

const header: Row = ['header', 'Header', 'hex', 'B5 62'];
const footer: Row = ['footer', 'Footer', 'hex', '0D 0A'];
const payloadSize: Row = ['payloadSize', 'Payload bytes', 'number', '0'];
const timeout: Row = ['timeout', 'Timeout, ms', 'number', '100'];
const maxSize: Row = ['maxSize', 'Largest frame', 'number', '65536'];
const escapeXor: Row = ['escapeXor', 'Escape XOR', 'hex', '20'];

const FRAME_ROWS: Record<FramingMode, Row[]> = {
  none: [],
  header: [header, payloadSize],
  footer: [payloadSize, footer],
  'header-footer': [header, footer, maxSize],
  size: [['packetSize', 'Frame bytes', 'number']],
  timeout: [timeout, maxSize],
  length: [header, ['footer', 'Footer', 'hex', 'none'], maxSize],
  delimiter: [['delimiter', 'Delimiter', 'hex', '0A'], maxSize],
  line: [maxSize],
  idle: [timeout, maxSize],
  slip: [maxSize],
  cobs: [maxSize],
  varint: [maxSize],
  nmea: [],
  mavlink: [],
  stuffed: [['flag', 'Flag', 'hex', '7E'], ['escape', 'Escape', 'hex', '7D'], escapeXor, maxSize],
  gnss: [],
  modbus: [],
  'modbus-tcp': [],
  can: [],
};

const LENGTH_ROWS: Row[] = [
  ['length.type', 'Length type', INTEGER_TYPES],
  ['length.offset', 'Length at', 'number'],
  ['length.add', 'Add to length', 'number', '0'],
  ['length.mask', 'Length mask', 'number', 'all'],
  ['length.shift', 'Length shift', 'number', '0'],
];

const CHECKSUM_ROWS: Row[] = [
  ['checksum.algorithm', 'Checksum', [NONE, ...CHECKSUM_NAMES, BY_PARAMETERS]],
  ['checksum.from', 'Covers from', 'number', '0'],
  ['checksum.type', 'Stored as', [USUAL, ...INTEGER_TYPES]],
];

const CRC_ROWS: Row[] = [
  [`${CRC}reflect`, 'Reflected', ['false', 'true']],
  [`${CRC}width`, 'CRC bits', 'number', '16'],
  [`${CRC}poly`, 'Polynomial', 'number', '0x1021'],
  [`${CRC}init`, 'Initial value', 'number', '0'],
  [`${CRC}xorOut`, 'Final XOR', 'number', '0'],
];

const ID_ROWS: Row[] = [
  ['id.type', 'Id type', [NONE, ...INTEGER_TYPES]],
  ['id.offset', 'Id at', 'number'],
  ['id.add', 'Add to id', 'number', '0'],
  ['id.mask', 'Id mask', 'number', 'all'],
  ['id.shift', 'Id shift', 'number', '0'],
];

/** The text of a field. A choice that has not been made stands at its first option. */
export function textOf(
  draft: FramingDraft,
  { path, kind }: Pick<FramingField, 'path' | 'kind'>,
): string {
  return draft[path] ?? (typeof kind === 'string' ? '' : kind[0]);
}

/** The fields that the draft's mode and choices call for. */
export function framingFields(draft: FramingDraft): FramingField[] {
  const { mode } = draft;
  const optional = (rows: Row[]): Row[] =>
    (draft[rows[0][0]] ?? NONE) === NONE ? [rows[0]] : rows;
  const builtIn = isProtocol(mode);
  const crcRows = draft['checksum.algorithm'] === BY_PARAMETERS ? CRC_ROWS : [];
  const groups: [FramingField['group'], Row[]][] = [
    ['frame', FRAME_ROWS[mode]],
    ['length', mode === 'length' ? LENGTH_ROWS : []],
    [
      'stuffing',
      mode === 'length'
        ? [['escape', 'Escape', 'hex', 'none'], ...(draft.escape ? [escapeXor] : [])]
        : [],
    ],
    ['checksum', builtIn ? [] : [...optional(CHECKSUM_ROWS), ...crcRows]],
    ['id', builtIn ? [] : optional(ID_ROWS)],
  ];
  return groups.flatMap(([group, rows]) =>
    rows.map(([path, label, kind, placeholder]) => ({ group, path, label, kind, placeholder })),
  );
}

function valueOf(text: string, kind: FramingField['kind']): unknown {
  if (['', NONE, USUAL, BY_PARAMETERS].includes(text)) return undefined;
  if (kind === 'number') return Number(text);
  return text === 'true' || text === 'false' ? text === 'true' : text;
}

export interface FramingProblem {
  path: string;
  message: string;
}

export function parseFramingDraft(draft: FramingDraft): {
  framing?: Framing;
  problem?: FramingProblem;
} {
  const fields = framingFields(draft);
  const tree: Record<string, unknown> = { mode: draft.mode };
  for (const field of fields) {
    const value = valueOf(textOf(draft, field).trim(), field.kind);
    if (value === undefined) continue;
    const keys = field.path.split('.');
    const [leaf] = keys.splice(-1);
    keys.reduce((node, key) => (node[key] ??= {}) as typeof tree, tree)[leaf] = value;
  }
  const { data, error } = framingSchema.safeParse(tree);
  if (data) return { framing: data };
  const [{ code, message, path: keys }] = error.issues;
  const path = keys.join('.');
  const label = fields.find((field) => field.path === path)?.label;
  return {
    problem: {
      path,
      message: label && code === 'invalid_type' ? `${label} needs a whole number` : message,
    },
  };
}

export function framingDraft(framing: Framing): FramingDraft {
  const draft: FramingDraft = { mode: framing.mode };
  const flatten = (node: object, prefix: string): void => {
    for (const [key, value] of Object.entries(node)) {
      const isMask = ['mask', 'poly', 'init', 'xorOut'].includes(key);
      if (typeof value === 'object') flatten(value, `${prefix}${key}.`);
      else if (value !== undefined)
        draft[prefix + key] = isMask ? `0x${value.toString(16)}` : String(value);
    }
  };
  flatten(framing, '');
  if (`${CRC}poly` in draft) draft['checksum.algorithm'] = BY_PARAMETERS;
  return draft;
}
