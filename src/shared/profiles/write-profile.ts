import { toHex } from '../hex';
import type { Profile } from './profile';
import { PROFILE_VERSION } from './profile-schema';

/** Text that no reader of YAML takes for anything else. */
const PLAIN = /^(?!(?:true|false|null|yes|no|on|off|y|n)$)[a-z_][\w/]*$/i;

/**
 * A profile as YAML that reads back as the same, with a line for each field. Labels that fields
 * share are written once. The `yaml` package would take most of a second for a MAVLink dialect.
 */
export function writeProfile(profile: Profile): string {
  const anchors = new Map<unknown, string>();
  const entriesOf = (value: object) => Object.entries(value).filter(([, one]) => one !== undefined);

  const flow = (value: unknown): string => {
    if (value instanceof Uint8Array) return `'${toHex(value, ' ')}'`;
    if (Array.isArray(value)) return `[${value.map(flow).join(', ')}]`;
    if (value instanceof Object) return `{ ${entriesOf(value).map(pair).join(', ')} }`;
    return typeof value === 'string' && PLAIN.test(value) ? value : JSON.stringify(value);
  };
  const pair = ([key, value]: [string, unknown]): string => {
    const head = `${/^-?\d{1,15}$/.test(key) ? key : flow(key)}:`;
    if (key !== 'enum' && key !== 'flags') return `${head} ${flow(value)}`;
    if (anchors.has(value)) return `${head} *${anchors.get(value)}`;
    anchors.set(value, `labels${anchors.size + 1}`);
    return `${head} &${anchors.get(value)} ${flow(value)}`;
  };
  const block = (value: object): string[] =>
    entriesOf(value).flatMap(([key, one]) =>
      Array.isArray(one) && one[0] instanceof Object
        ? [
            `${key}:`,
            ...one.flatMap((item) => listed(key === 'messages' ? block(item) : [flow(item)])),
          ]
        : pair([key, key === 'id' && one.length === 1 ? one[0] : one]),
    );
  const listed = (lines: string[]) => lines.map((line, k) => (k ? '    ' : '  - ') + line);

  return `${block({ version: PROFILE_VERSION, ...profile }).join('\n')}\n`;
}
