import { basename, resolve } from 'node:path';
import { LogdeckError } from '../../../shared/errors';
import { formatRemark, type Remark, type StructLayout } from '../../../shared/formats/c/headers';
import { LayoutReader } from '../../../shared/profiles/from-headers/fit';
import type { StructMatch } from '../../../shared/profiles/from-headers/match-structs';
import {
  type ImportedStruct,
  planMessage,
} from '../../../shared/profiles/from-headers/plan-message';
import { previewFields } from '../../../shared/profiles/from-headers/preview-fields';
import { MAX_SAMPLED_IDS } from '../../../shared/profiles/from-headers/sample-ids';
import type {
  HeaderReading,
  StructChoice,
  StructPlan,
  StructPreview,
  StructRow,
} from '../../../shared/profiles/from-headers/struct-choice';
import { formatCount } from '../../../shared/units';
import type { Session } from '../../engine/session/session';
import { activeProfile } from './active-profile';
import { lastImportOf } from './last-import';
import type { MatchedHeaders, MatchInput } from './match-headers';

const MOST_WARNINGS = 50;

/** A browser's drop lies in a folder that the user has never seen. */
const byFileName = (said: Remark): Remark => ({ ...said, file: basename(said.file) });

const withTip = (said: Remark): string =>
  [formatRemark(byFileName(said)), said.tip ?? []].flat().join(' ');

/** The proposed one first. */
function layoutsOf({ struct, layout }: StructMatch): StructLayout[] {
  return [...new Set([layout ?? [], struct.layout ?? [], struct.alternatives].flat())];
}

function rowOf(match: StructMatch): StructRow {
  const { struct, ids, basis, fitting, names } = match;
  const { name, file, line, isMember, fault } = struct;
  return {
    name,
    place: `${basename(file)}, line ${line}`,
    isMember,
    layouts: layoutsOf(match).map(({ kind, size }) => ({ kind, size })),
    fault: fault && { message: formatRemark(byFileName(fault)), tip: fault.tip },
    constants: names.map(({ constant, id }) => ({ name: constant, id })),
    ids,
    basis,
    fitting,
  };
}

/** The headers that the user is importing: read and matched once, and then tried out until they are saved. */
export class HeaderImport {
  private readings = 0;
  private current?: MatchedHeaders & { reading: number; lastImport: ImportedStruct[] };

  constructor(private readonly session: Session) {
    session.on('closing', () => (this.current = undefined));
  }

  async read(input: Pick<MatchInput, 'source' | 'options'>): Promise<HeaderReading> {
    const { session } = this;
    const { choice, decoder } = activeProfile(session);
    const { log } = session.requireParts();
    const reading = ++this.readings;
    const lastImport = choice ? this.storeOf(choice.source).value.structs : [];
    const job = { ...input, parts: log.parts, profile: decoder?.profile, lastImport };
    const matched = await session.tasks.run('Matching structs', (control) =>
      session.jobs.run('profiles', 'headers', job, control),
    );
    if (reading === this.readings) this.current = { ...matched, reading, lastImport };
    const warnings = matched.warnings.slice(0, MOST_WARNINGS).map(withTip);
    if (log.idList.ids.length > MAX_SAMPLED_IDS)
      warnings.push(`Only the log's lowest ${formatCount(MAX_SAMPLED_IDS)} ids are matched.`);
    return {
      reading,
      structs: matched.matches.map(rowOf),
      warnings,
      betterTarget: matched.betterTarget,
    };
  }

  plan(reading: number, choices: StructChoice[]): StructPlan[] {
    const { samples } = this.require(reading);
    return choices.map((choice) => {
      const { struct, updates, replaces, notes, layout } = this.planOf(reading, choice);
      const [reader, ids] = [new LayoutReader(layout, this.body), new Set(choice.ids)];
      const own = samples.filter(({ id }) => ids.has(id));
      const misfits = own.filter((sample) => !reader.fits(sample)).map(({ id }) => id);
      return { struct, updates, replaces, notes, misfits, hasRecords: own.length > 0 };
    });
  }

  preview(reading: number, choice: Omit<StructChoice, 'ids'>, id?: number): StructPreview {
    const { message, layout } = this.planOf(reading, { ...choice, ids: [] });
    const sample = this.require(reading).samples.find((each) => each.id === id);
    return {
      ...previewFields(new LayoutReader(message, this.body), sample?.payloads ?? []),
      sizes: sample && [sample.minSize, sample.maxSize],
      warnings: layout.warnings.slice(0, MOST_WARNINGS).map(withTip),
    };
  }

  save(reading: number, choices: StructChoice[], saveAs?: string): void {
    const active = activeProfile(this.session);
    // The messages are merged with what the file holds now.
    active.use(active.choice?.source);
    const plans = choices.map((choice) => this.planOf(reading, choice));
    const changed = plans.filter(({ isNew, updates }) => isNew || updates);
    const messages = changed.map(({ message }) => message);
    const updates = changed.flatMap((plan) => plan.updates ?? []);
    active.save({ kind: 'messages', messages, updates }, saveAs);
    const given = plans.map(({ imported }) => imported);
    const others = this.require(reading).lastImport.filter(
      ({ struct }) => !given.some((each) => each.struct === struct),
    );
    try {
      this.storeOf(active.choice!.source).update({ structs: [...others, ...given] });
    } catch (error) {
      this.session.reports.fail(error);
    }
    this.current = undefined;
  }

  private get body() {
    return activeProfile(this.session).decoder?.profile.body ?? [];
  }

  private storeOf(file: string) {
    return lastImportOf(resolve(file), (message) =>
      this.session.reports.notify('warning', message),
    );
  }

  private require(reading: number) {
    if (this.current?.reading === reading) return this.current;
    throw new LogdeckError('stale', 'These headers are no longer loaded.', 'Import them again.');
  }

  private planOf(reading: number, { struct, layout: kind, ids }: StructChoice) {
    const { matches, lastImport } = this.require(reading);
    const match = matches.find((each) => each.struct.name === struct);
    const layout = match && layoutsOf(match).find((each) => each.kind === kind);
    if (!layout)
      throw new LogdeckError('usage', `There is no struct ${struct} with the layout ${kind}.`);
    const imported = { struct, ids, fields: layout.fields, chunks: layout.chunks };
    const messages = activeProfile(this.session).decoder?.profile.messages ?? [];
    const last = lastImport.find((each) => each.struct === struct);
    return { ...planMessage(imported, messages, last), layout, imported };
  }
}
