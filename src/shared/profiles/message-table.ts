import type { Message, Profile } from './profile';
import { SectionTable } from './section-table';

/** From the most certain. */
const SEARCHES = ['exact', 'family', 'fallback'] as const;

/** Says which message a record id stands for. Of equal claims, the earlier section's wins. */
export class MessageTable {
  readonly byName = new Map<string, Message>();
  /** The profile's own messages come first. */
  private readonly tables: SectionTable[];
  /** A filter asks of one id over and over. */
  private lastId = NaN;
  private last?: Message;

  constructor({ messages, framing, sections = [] }: Profile) {
    const of = (section?: number): Message[] => messages.filter((one) => one.section === section);
    this.tables = [
      new SectionTable(of(undefined), { framing }),
      ...sections.map((section, k) => new SectionTable(of(k), section, true)),
    ];
    for (const message of [...messages, ...this.tables.flatMap(({ named }) => named)]) {
      if (!this.byName.has(message.name)) this.byName.set(message.name, message);
    }
  }

  find(id: number): Message | undefined {
    if (id !== this.lastId) {
      this.lastId = id;
      this.last = this.search(id);
    }
    return this.last;
  }

  /** A message that stands for whole families of ids would not tell them apart, so it names none. */
  nameOf(id: number): string | undefined {
    const message = this.find(id);
    if (message) return this.tableOf(message).nameOf(id - this.tableOf(message).idOffset);
    return this.tables.map((table) => table.nameOf(id - table.idOffset)).find(Boolean);
  }

  /** Whether records of more than one id can hold the message. */
  hasSeveralIds(message: Message): boolean {
    return this.tableOf(message).hasSeveralIds(message);
  }

  private tableOf({ section = -1 }: Message): SectionTable {
    return this.tables[section + 1];
  }

  private search(id: number): Message | undefined {
    for (const search of SEARCHES) {
      for (const table of this.tables) {
        const message = table[search](id - table.idOffset);
        if (message) return message;
      }
    }
    return undefined;
  }
}
