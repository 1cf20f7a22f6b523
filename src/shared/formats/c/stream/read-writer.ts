import { Fault, fault } from '../model/remark';
import { doubtIn } from '../model/tokens';
import { arrayOf, type RecordType, type Writer } from '../model/types';
import { readSize } from '../parse/constants';
import type { Parser } from '../parse/parser';
import { type Operand, readBlock, readOperand, unreadable, type Variables } from './operands';
import type { Chunks, Plan } from './plan';

/** Follows an `operator<<` statement by statement. Any that it does not know is a fault. */
export function readWriter(record: RecordType, writer: Writer, outer: Parser): Plan {
  const { at, body, scope } = writer;
  if (!body) {
    const tip = 'Give the source file that defines it too, or choose a layout with --layout.';
    throw fault(at, 'Its operator<< is declared, but not defined in these files.', tip);
  }
  const doubt = doubtIn([at, ...body], at.doubt);
  if (doubt) throw new Fault(doubt);
  return new WriterReader(
    { ...outer, scope, tokens: outer.tokens.over(body) },
    record,
    writer,
  ).read();
}

class WriterReader {
  private readonly plan: Plan = [];
  private readonly variables: Variables;
  /** The chunk streams by the names of their variables. */
  private readonly streams = new Map<string, Chunks>();

  constructor(
    private readonly parser: Parser,
    record: RecordType,
    private readonly writer: Writer,
  ) {
    this.variables = new Map([[writer.value, { at: writer.at, type: record }]]);
    if (writer.isToChunks) this.plan.push(this.open(writer.stream));
  }

  read(): Plan {
    const { tokens } = this.parser;
    while (!tokens.sees('')) {
      const isLast = tokens.accept('return');
      this.statement();
      if (isLast) break;
    }
    return this.plan;
  }

  private open(name: string): Chunks {
    const stream = { chunks: [], hasLength: false };
    this.streams.set(name, stream);
    return stream;
  }

  private statement(): void {
    const { tokens } = this.parser;
    if (tokens.accept(';')) return;
    const at = tokens.take();
    const stream = this.streams.get(at.text);
    if (at.text === 'for') return this.loop();
    if (at.text === 'PIChunkStream') this.declareStream();
    else if (at.text === 'const_cast') this.passAssignment();
    else if (stream) this.addChunks(stream);
    else if (at.text === this.writer.stream) this.addValues();
    else throw unreadable(at);
    if (!tokens.accept(';')) throw unreadable(tokens.peek());
  }

  /** `const_cast<A &>(v).n = v.items.size()` sets a member, and moves none. */
  private passAssignment(): void {
    const { tokens } = this.parser;
    const isOfValue = tokens.skipAngles() && tokens.acceptAll('(', this.writer.value, ')');
    while (isOfValue && tokens.accept('.')) tokens.takeName();
    if (!isOfValue || !tokens.accept('=')) throw unreadable(tokens.peek());
    const start = tokens.index;
    tokens.skipUntil(';');
    const stream = tokens.since(start).find(({ text }) => text === this.writer.stream);
    if (stream) throw unreadable(stream);
  }

  /** A container's block is counted by its size, if that was written, or else runs to the end. */
  private add(operand: Operand): void {
    const counter = this.plan.findLast(
      (item): item is Operand => 'sizeOf' in item && item.sizeOf === operand.name,
    );
    this.plan.push(operand.isWhole ? { ...operand, countedBy: counter?.name ?? 'rest' } : operand);
  }

  private declareStream(): void {
    const { tokens } = this.parser;
    const stream = this.open(tokens.takeName().text);
    const given = tokens.sees('(', '{') ? tokens.skip() : [];
    const words = given.map(({ text }) => text).join('');
    // Given the outer stream's address, it writes straight into that.
    if (words.split(',')[0] === `&${this.writer.stream}`) this.plan.push(stream);
    else if (!/^((0|nullptr|NULL),)?(PIChunkStream::Version_\d)?$/.test(words))
      throw unreadable(given[0]);
  }

  /** `.add(1, v.a)`, or `<< cs.chunk(1, v.a)` in any of its spellings. */
  private addChunks({ chunks }: Chunks): void {
    const { tokens } = this.parser;
    for (;;) {
      if (tokens.accept('<<')) {
        if (tokens.peek(1).text === '.' || tokens.peek(1).text === '::') tokens.index += 2;
        if (!tokens.accept('chunk', 'Chunk')) throw unreadable(tokens.peek());
      } else if (!tokens.acceptAll('.', 'add')) return;
      const stated = tokens.accept('<') ? this.parser.grammar.type(this.parser) : undefined;
      if (stated) tokens.expect('>');
      tokens.expect('(');
      const id = readSize(this.parser);
      tokens.expect(',');
      const operand = readOperand(this.parser, this.variables);
      if (!tokens.accept(')') || operand.countedBy) throw unreadable(tokens.peek());
      chunks.push({ ...operand, type: stated ?? operand.type, id });
    }
  }

  private addValues(): void {
    const { parser, plan, variables } = this;
    const { tokens } = parser;
    const chunkData = (hasLength: boolean) => {
      const { text } = tokens.peek();
      const stream = this.streams.get(text);
      const isTaken = stream && tokens.acceptAll(text, '.', 'data', '(', ')');
      if (isTaken) plan.push({ chunks: [...stream.chunks], hasLength });
      return isTaken;
    };
    for (;;) {
      if (tokens.accept('<<')) {
        if (!chunkData(true)) this.add(readOperand(parser, variables));
      } else if (tokens.acceptAll('.', 'append') || tokens.acceptAll('.', 'binaryStreamAppend')) {
        const start = tokens.index;
        if (tokens.accept('(') && chunkData(false)) tokens.expect(')');
        else {
          tokens.index = start;
          const block = readBlock(parser, variables);
          // With no size, `append` takes one byte of its argument.
          if (!tokens.since(start).some(({ text }) => text === ','))
            throw unreadable(tokens.since(start)[0]);
          this.add(block);
        }
      } else return;
    }
  }

  /** A loop that writes each element of one array or container, and nothing else. */
  private loop(): void {
    const { plan, variables } = this;
    const { tokens } = this.parser;
    const at = tokens.peek();
    const header = tokens.skip();
    const words = header.map(({ text }) => text);
    const from = (start: number, end?: number) => ({
      ...this.parser,
      tokens: tokens.over(header.slice(start, end)),
    });
    const colon = words.indexOf(':');
    let variable = words[colon - 1];
    let bound: number | Operand | undefined;
    if (colon > 0) {
      const range = from(colon + 1);
      variables.set(variable, { ...readOperand(range, variables), countedBy: '[]' });
      if (!range.tokens.sees('')) throw unreadable(at);
    } else {
      const [, index] =
        /(\w+) = 0 ; \1 < .* ; (\+\+ \1|\1 \+\+)$/.exec(words.slice(0, 64).join(' ')) ?? [];
      if (!index) throw unreadable(at);
      const limit = from(words.indexOf(';') + 3, words.lastIndexOf(';'));
      const isOfValue = words.includes(this.writer.value) && !words.includes('sizeof');
      bound = isOfValue ? readOperand(limit, variables) : readSize(limit);
      if (!limit.tokens.sees('')) throw unreadable(at);
      variables.set((variable = `[${index}]`), variables.get(this.writer.value)!);
    }
    const before = plan.length;
    const isBlock = tokens.accept('{');
    tokens.nested(() => this.statement());
    if (isBlock && !tokens.accept('}')) throw unreadable(tokens.peek());
    variables.delete(variable);
    const written = plan.splice(before);
    const [element] = written;
    if (written.length !== 1 || 'chunks' in element || !element.countedBy) throw unreadable(at);
    const { type, name } = element;
    if (type.kind !== 'array' && type.kind !== 'list') throw unreadable(at);
    const of = type.kind === 'array' ? arrayOf(type.of, type.dimensions.slice(1)) : type.of;
    if (typeof bound === 'number' || (!bound && type.kind === 'array')) {
      return void plan.push({
        ...element,
        countedBy: undefined,
        type: bound ? arrayOf(of, [bound]) : type,
      });
    }
    const counter = plan.findLast(
      (item): item is Operand =>
        !('chunks' in item) &&
        (bound && !bound.sizeOf ? item.name === bound.name : (item as Operand).sizeOf === name),
    );
    if (!counter || (bound?.sizeOf ?? name) !== name) throw unreadable(at);
    plan.push({ ...element, type: of, countedBy: counter.name });
  }
}
