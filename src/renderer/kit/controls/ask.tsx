import type { ReactNode } from 'react';
import { Dialog } from './Dialog';
import { showDialog } from './dialogs';
import { Field } from './Field';

interface Question {
  title: string;
  label: string;
  hint?: ReactNode;
  initial?: string;
  action: string;
  /** What it throws is shown, and the user can correct the text. */
  run(text: string): unknown;
}

/** Asks for one line of text. */
export function ask({ title, label, hint, initial = '', action, run }: Question): Promise<void> {
  let text = initial;
  return showDialog(
    <Dialog title={title} width={400} submit={{ label: action, run: () => run(text) }}>
      <Field label={label} hint={hint}>
        <input
          defaultValue={initial}
          spellCheck={false}
          onFocus={(event) => event.target.select()}
          onChange={(event) => (text = event.target.value)}
        />
      </Field>
    </Dialog>,
  );
}
