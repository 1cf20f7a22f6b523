import type { StructPlan } from '../../../../shared/profiles/from-headers/struct-choice';
import { Dialog } from '../../../kit/controls/Dialog';
import { showDialog } from '../../../kit/controls/dialogs';
import { formatIds } from './typed-choices';

function changesOf({ struct, updates, replaces, notes }: StructPlan): string[] {
  const keeps = notes.length > 0 ? '' : ' What you have added to it is kept.';
  return [
    ...replaces.map(
      ({ message, ids }) => `${struct} replaces ${message} for id ${formatIds(ids)}.`,
    ),
    ...(updates ? [`${updates} is updated from the header.${keeps}`] : []),
    ...notes.map((note) => `${updates ?? struct}: ${note}`),
  ];
}

/** Asks before a message of the profile is changed or replaced. */
export async function confirmPlans(plans: StructPlan[]): Promise<boolean> {
  if (!plans.some(({ updates, replaces }) => updates ?? replaces.length)) return true;
  let isConfirmed = false;
  const submit = { label: 'Replace', danger: true, run: () => (isConfirmed = true) };
  await showDialog(
    <Dialog title="Replace messages of the profile" width={520} submit={submit}>
      <ul className="struct-changes selectable">
        {plans.flatMap(changesOf).map((change, k) => (
          <li key={k}>{change}</li>
        ))}
      </ul>
    </Dialog>,
  );
  return isConfirmed;
}
