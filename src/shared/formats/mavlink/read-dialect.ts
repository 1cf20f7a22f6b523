import type { BodyRule } from '../../fields/body';
import { type DefinitionFiles, DefinitionProblems } from '../../fields/definition';
import type { Framing } from '../../framing/framing';
import { headSize, V1, V2 } from '../../framing/mavlink-frame';
import { readEnums } from './dialect-enums';
import { type Element, readDialectFiles } from './dialect-files';
import { type DialectMessage, readMessage } from './dialect-message';

/** Version 2 leaves out a payload's last zeros, and version 1 its extensions. */
const BODY = [V1, V2].map((sync): BodyRule => ({
  header: Uint8Array.of(sync),
  offset: headSize(sync),
  length: { offset: 1, type: 'u8' },
  trailer: 0,
  zeroFill: true,
}));

/** A MAVLink dialect's XML, with its includes, as a profile. Descriptions are left out. */
export function readDialect(
  file: string,
  files: DefinitionFiles,
): { framing: Framing; body: BodyRule[]; messages: DialectMessage[] } {
  const problems = new DefinitionProblems();
  const roots = readDialectFiles(file, files, problems);
  const all = (tag: string): Element[] =>
    roots
      .flatMap(({ children }) => children.filter((list) => list.tag === `${tag}s`))
      .flatMap(({ children }) => children.filter((child) => child.tag === tag));
  const enums = readEnums(all('enum'));
  const owners = new Map<number | string, Element>();
  const messages = all('message').flatMap((element) => {
    const message = readMessage(element, enums);
    if (!message) return [];
    const { id, name } = message;
    const owner = owners.get(id[0]) ?? owners.get(name);
    if (owner) {
      const shared = owners.has(id[0]) ? `The id ${id[0] - 1}` : 'This name';
      element.refuse(`${shared} already belongs to ${owner.attributes.name} (${owner.place()}).`);
    }
    owners.set(id[0], element).set(name, element);
    return message;
  });
  problems.throwAny();
  messages.sort((a, b) => a.id[0] - b.id[0]);
  const crcExtras = Object.fromEntries(messages.map(({ id, crcExtra }) => [id[0] - 1, crcExtra]));
  return { framing: { mode: 'mavlink', crcExtras }, body: BODY, messages };
}
