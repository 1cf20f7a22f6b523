import { type Command, Option } from 'commander';
import { suggest } from '../../../shared/fields/suggest';
import { LogdeckError } from '../../../shared/errors';
import { MAX_PROFILE_BYTES } from '../../../shared/limits';
import { C_TARGETS, type CTarget } from '../../../shared/formats/c/c-types';
import { type CStruct, importC } from '../../../shared/formats/c/import-c';
import { editProfile, EMPTY_PROFILE, type NewMessage } from '../../../shared/profiles/edit-profile';
import { parseProfile } from '../../../shared/profiles/parse-profile';
import { readText } from '../../engine/files/read-text';
import { readProfileText } from '../../features/profiles/load-profile';
import { wholeNumber } from './arguments';
import { print, warn } from './terminal';

export function define(command: Command): void {
  command.description('check a profile, or make one from C structs');
  command
    .command('show')
    .description('check a profile and print it; a built-in one is a start for your own')
    .argument('<name|file>')
    .action(show);
  command
    .command('from-c')
    .description('print a profile for the structs of a C or C++ header')
    .argument('<header>')
    .argument('[struct=id...]', 'the messages; by default the outermost structs, with ids from 1')
    .addOption(
      new Option('--target <target>', 'what the structs were compiled for')
        .choices(Object.keys(C_TARGETS))
        .default('linux64'),
    )
    .action(fromC);
}

function show(source: string): void {
  const text = readProfileText(source);
  parseProfile(text, source);
  print(text.trimEnd());
}

function fromC(header: string, pairs: string[], { target }: { target: CTarget }): void {
  const structs = importC(readText(header, MAX_PROFILE_BYTES), target, ({ message }) =>
    warn(`${message} That declaration is left out.`),
  );
  const outermost = structs.filter(({ isMember }) => !isMember);
  const messages =
    pairs.length > 0
      ? pairs.map((pair) => messageOf(pair, structs))
      : outermost.map(({ name, fields }, index) => ({ id: index + 1, name, fields }));
  print(editProfile(EMPTY_PROFILE, { kind: 'messages', messages }).trimEnd());
}

function messageOf(pair: string, structs: CStruct[]): NewMessage {
  const [name, id = ''] = pair.split('=');
  const struct = structs.find((struct) => struct.name === name);
  if (!struct) {
    const names = structs.map((struct) => struct.name);
    throw new LogdeckError('usage', `The header has no struct ${name}.`, suggest(name, names));
  }
  try {
    return { id: wholeNumber(1, 2 ** 31 - 1)(id), name, fields: struct.fields };
  } catch {
    throw new LogdeckError('usage', `${name} needs an id above 0.`, `Write ${name}=7.`);
  }
}
