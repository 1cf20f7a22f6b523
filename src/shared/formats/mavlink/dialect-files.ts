import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { LogdeckError } from '../../errors';
import type { DefinitionFiles, DefinitionProblems } from '../../fields/definition';
import { MAX_NESTING } from '../../limits';

/** `all.xml` has 18. */
const MAX_DIALECT_FILES = 128;

/** An element of a dialect, which can name its place in a mistake. */
export interface Element {
  tag: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  /** The file and the line, for a mistake that involves two elements. */
  place(): string;
  refuse(message: string): void;
}

/** The root elements of a dialect and of all that it includes, each once, the included ones first. */
export function readDialectFiles(
  first: string,
  files: DefinitionFiles,
  problems: DefinitionProblems,
): Element[] {
  const roots: Element[] = [];
  const seen = new Set([files.resolve(first, '')]);
  const visit = (file: string, text: string): void => {
    const root = parseRoot(file, text, problems);
    if (!root) return;
    for (const include of elementsOf(root).filter(({ name }) => name === 'include')) {
      const refuse = (message: string) =>
        problems.add(file, { ...locate(text, include.start), message });
      const included = files.resolve(include.text.trim(), file);
      if (seen.has(included)) continue;
      if (seen.add(included).size > MAX_DIALECT_FILES) {
        refuse(`A dialect has at most ${MAX_DIALECT_FILES} files.`);
        problems.throwAny();
      }
      const includedText = tryRead(() => files.read(included), refuse);
      if (includedText !== undefined) visit(included, includedText);
    }
    roots.push(elementOf(root, { file, text, problems }, 0));
  };
  visit(first, files.read(first));
  return roots;
}

function tryRead(read: () => string, refuse: (message: string) => void): string | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof LogdeckError)) throw error;
    refuse(`${error.message} An include is looked for beside the file that names it.`);
    return undefined;
  }
}

function parseRoot(
  file: string,
  text: string,
  problems: DefinitionProblems,
): XmlElement | undefined {
  const refuse = (at: number, message: string) =>
    void problems.add(file, { ...locate(text, at), message });
  try {
    // An editor's blank line before the declaration does no harm, though XML forbids it.
    const tidied = text.replace(/^\s+<\?xml[^>]*>/, (head) => head.replace(/./g, ' '));
    const root = parseXml(tidied, { includeOffsets: true, ignoreUndefinedEntities: true }).root!;
    if (root.name === 'mavlink') return root;
    return refuse(
      root.start,
      `This is no MAVLink dialect: it begins with <${root.name}>, not <mavlink>.`,
    );
  } catch (error) {
    if (error instanceof RangeError) return refuse(0, 'Its elements are nested too deeply.');
    if (!(error instanceof XmlError)) throw error;
    return refuse(error.pos, `${error.message.replace(/ \(line \d+[^]*/, '')}.`);
  }
}

const elementsOf = ({ children }: XmlElement) =>
  children.filter((node) => node instanceof XmlElement);

function elementOf(
  node: XmlElement,
  source: { file: string; text: string; problems: DefinitionProblems },
  depth: number,
): Element {
  const { file, text, problems } = source;
  const inside = depth < MAX_NESTING ? elementsOf(node) : [];
  return {
    tag: node.name,
    attributes: node.attributes,
    children: inside.map((child) => elementOf(child, source, depth + 1)),
    place: () => `${file}, line ${locate(text, node.start).line}`,
    refuse: (message) => problems.add(file, { ...locate(text, node.start), message }),
  };
}

function locate(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}
