import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { LogdeckError } from '../../../shared/errors';
import { parseIdRanges } from '../../../shared/filter/parse-selection';
import { aboutStruct, certainLayout, findStruct } from '../../../shared/formats/c/find-struct';
import {
  C_TARGETS,
  type CTarget,
  formatRemark,
  type Headers,
  type HeaderStruct,
  type LayoutKind,
  LAYOUTS,
  type Remark,
} from '../../../shared/formats/c/headers';
import { editProfile, EMPTY_PROFILE } from '../../../shared/profiles/edit-profile';
import { MAX_MESSAGE_IDS } from '../../../shared/profiles/from-headers/struct-choice';
import { formatCount } from '../../../shared/units';
import { openProfile } from '../../features/profiles/load-profile';
import { readHeaders } from '../../features/profiles/read-headers';
import { print, warn } from './terminal';

interface FromCOptions {
  target: CTarget;
  layout?: LayoutKind;
  include?: string[];
  define?: string[];
  undefine?: string[];
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function define(command: Command): void {
  command.description('check a profile, or make one from C structs or .proto files');
  command
    .command('show')
    .description('check a profile and print it; a built-in one is a start for your own')
    .argument('<name|file>')
    .action(show);
  command
    .command('from-c')
    .description('print a profile for the structs of C or C++ headers')
    .argument('<header>', 'a file or a folder')
    .argument('[more...]', 'other files or folders, and STRUCT=IDS')
    .usage('[options] <header...> [struct=ids...]')
    .addOption(
      new Option('--target <target>', 'what the structs were compiled for')
        .choices(Object.keys(C_TARGETS))
        .default('linux64'),
    )
    .addOption(
      new Option('--layout <layout>', 'how they are stored, if not as the header implies').choices(
        LAYOUTS,
      ),
    )
    .option('-I, --include <dir>', 'look for included files here too', collect)
    .option('-D, --define <name[=value]>', 'define a macro', collect)
    .option('-U, --undefine <name>', 'state that a macro is not defined', collect)
    .addHelpText(
      'after',
      '\nName the messages as Status=7 or gps::Fix=1,3-5. By default they are the outermost structs, with ids from 1.',
    )
    .action(fromC);
  command
    .command('from-proto')
    .description('print a profile for the messages of .proto files')
    .argument('<file...>')
    .usage('[options] <file...> <type=ids...>')
    .option('-I, --include <dir>', 'look for imported files here too', collect)
    .option('--delimited', 'each message comes after its size, as a varint')
    .addHelpText('after', '\nSay which ids hold which type, as Status=7 or rig.Fix=1,3-5.')
    .action(fromProto);
}

function show(source: string): void {
  const { text, warnings } = openProfile(source);
  warnings.forEach(warn);
  print(text().trimEnd());
}

/** Tells files from `NAME=IDS`. A bare name after the first file is taken to lack its ids. */
function splitOperands(operands: string[]): { files: string[]; pairs: string[] } {
  const isPair = (text: string, k: number) =>
    (k > 0 ? /^[^/\\=.]*(=|$)/ : /^[^/\\=.]*=/).test(text) && !existsSync(text);
  const files = operands.filter((text, k) => !isPair(text, k));
  if (files.length === 0) throw new LogdeckError('usage', 'Name at least one file.');
  return { files, pairs: operands.filter(isPair) };
}

function parsePair(pair: string): { name: string; ids: number[] } {
  const [name, list = ''] = pair.split(/=(.*)/);
  const ranges = list.trim() ? parseIdRanges(list) : [];
  if (ranges.length === 0 || ranges.some(([first]) => first < 1)) {
    throw new LogdeckError('usage', `${name} needs an id above 0.`, `Write ${name}=7.`);
  }
  if (ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0) > MAX_MESSAGE_IDS) {
    throw new LogdeckError(
      'usage',
      `${name} can have at most ${formatCount(MAX_MESSAGE_IDS)} ids.`,
    );
  }
  const ids = ranges.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, k) => first + k),
  );
  return { name, ids };
}

function fromC(first: string, more: string[], options: FromCOptions): void {
  const { target, layout, include, define, undefine } = options;
  const { files, pairs } = splitOperands([first, ...more]);
  const named = pairs.map(parsePair);
  const headers = readHeaders(files, {
    target,
    layout,
    includeFolders: include,
    defines: define,
    undefines: undefine,
  });
  for (const said of headers.warnings) warn(withTip(formatRemark(said), said));
  const chosen = named.length > 0 ? namedStructs(headers, named) : outermostStructs(headers);
  const messages = [...chosen].map(([struct, ids]) => {
    const { fields, chunks, warnings } = certainLayout(struct);
    for (const said of warnings) warn(withTip(aboutStruct(struct, said), said));
    return { id: ids.length === 1 ? ids[0] : ids, name: struct.name, fields, chunks };
  });
  print(editProfile(EMPTY_PROFILE, { kind: 'messages', messages }).trimEnd());
}

async function fromProto(
  operands: string[],
  { include, delimited }: { include?: string[]; delimited?: boolean },
): Promise<void> {
  const isPair = (text: string) =>
    /^[\w.]*(=|$)/.test(text) && !/\.proto$/i.test(text) && !existsSync(text);
  const files = operands.filter((text) => !isPair(text));
  if (files.length === 0) throw new LogdeckError('usage', 'Name at least one .proto file.');
  const choices = operands
    .filter(isPair)
    .map(parsePair)
    .map(({ name, ids }) => ({ type: name, ids }));
  // No other command pays for loading the parser.
  const { profileFromProtos } = await import('../../features/profiles/open-protos');
  const { text, warnings } = profileFromProtos(files, choices, {
    includeFolders: include,
    delimited,
  });
  for (const warning of warnings) warn(warning);
  print(text.trimEnd());
}

const withTip = (text: string, { tip }: Remark): string => (tip ? `${text} ${tip}` : text);

function namedStructs(
  headers: Headers,
  named: { name: string; ids: number[] }[],
): Map<HeaderStruct, number[]> {
  const chosen = new Map<HeaderStruct, number[]>();
  for (const { name, ids } of named) {
    const struct = findStruct(headers, name);
    chosen.set(struct, [...new Set([...(chosen.get(struct) ?? []), ...ids])]);
  }
  return chosen;
}

function outermostStructs({ structs }: Headers): Map<HeaderStruct, number[]> {
  for (const struct of structs) {
    const { fault } = struct;
    if (fault) warn(withTip(`${aboutStruct(struct, fault)} It is left out.`, fault));
  }
  const outermost = structs.filter(({ layout, isMember }) => layout && !isMember);
  if (outermost.length > 0) return new Map(outermost.map((struct, k) => [struct, [k + 1]]));
  const what =
    structs.length > 0
      ? 'No struct can be laid out for certain.'
      : 'The header declares no struct with members.';
  throw new LogdeckError('c', what);
}
