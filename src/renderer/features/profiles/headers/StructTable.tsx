import { Check, CircleHelp, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StructPlan } from '../../../../shared/profiles/from-headers/struct-choice';
import { formatCount } from '../../../../shared/units';
import { type Entry, formatIds } from './typed-choices';

type Verdict = [tone: 'sure' | 'likely' | 'fault' | 'none', text: string];

const ICONS = { sure: Check, likely: CircleHelp, fault: TriangleAlert, none: undefined };

function verdictOf({ row, ids, layout, mistake }: Entry, plan?: StructPlan): Verdict {
  const { constants, fitting, basis, isMember } = row;
  if (mistake) return ['fault', mistake];
  if (!layout) return ['fault', 'Cannot be laid out'];
  if (ids.length === 0) {
    const [denied] = constants.filter(({ id }) => !fitting.includes(id));
    if (denied) return ['fault', `Does not fit id ${denied.id}, ${denied.name}`];
    if (isMember) return ['none', 'Part of another struct'];
    return ['none', fitting.length > 0 ? `Would fit id ${formatIds(fitting)}` : 'Fits no id'];
  }
  if (plan?.misfits.length) return ['fault', `Does not fit id ${formatIds(plan.misfits)}`];
  if (plan?.replaces.length)
    return ['fault', `Replaces ${plan.replaces.map(({ message }) => message).join(', ')}`];
  if (plan?.updates) return ['likely', `Updates ${plan.updates}`];
  if (plan?.hasRecords === false) return ['likely', 'No records in this log'];
  if (String(ids) !== String(row.ids)) return ['sure', 'Your choice'];
  if (basis === 'profile') return ['sure', 'In the profile already'];
  if (basis === 'fit') return ['likely', 'The only struct that fits'];
  return ['sure', constants.map(({ name }) => name).join(', ')];
}

interface StructTableProps {
  entries: Entry[];
  plans: StructPlan[];
  shown?: Entry;
  onShow(name: string): void;
  onType(name: string, ids: string): void;
}

export function StructTable({
  entries,
  plans,
  shown,
  onShow,
  onType,
}: StructTableProps): ReactNode {
  const planOf = new Map(plans.map((plan) => [plan.struct, plan]));
  return (
    <div className="struct-list">
      <table className="figures" aria-label="Structs">
        <thead>
          <tr>
            <th>Struct</th>
            <th>Size</th>
            <th>Ids</th>
            <th>Match</th>
          </tr>
        </thead>
        <tbody>
          {entries.map((entry) => {
            const { name, layouts } = entry.row;
            const size = layouts.find(({ kind }) => kind === entry.layout)?.size;
            const [tone, verdict] = verdictOf(entry, planOf.get(name));
            const Icon = ICONS[tone];
            const show = (): void => onShow(name);
            return (
              <tr key={name} aria-current={entry === shown} onClick={show} onFocus={show}>
                <th scope="row" className="clip" title={name}>
                  {name}
                </th>
                <td className="muted">
                  {entry.layout && (size === undefined ? 'varies' : `${formatCount(size)} B`)}
                </td>
                <td>
                  <input
                    aria-label={`Id of ${name}`}
                    aria-invalid={entry.mistake !== undefined}
                    placeholder="leave out"
                    spellCheck={false}
                    readOnly={!entry.layout}
                    value={entry.text}
                    onChange={(event) => onType(name, event.target.value)}
                  />
                </td>
                <td className={`clip verdict-${tone}`} title={verdict}>
                  {Icon && <Icon aria-hidden />}
                  {verdict}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
