import { useState, type ReactNode } from 'react';
import { checkFormula } from '../../../shared/expressions/compiled-formula';
import { formulaNamed } from '../../../shared/expressions/names';
import { formatPath } from '../../../shared/fields/field-path';
import { parseSource, sourceKey, type Source } from '../../../shared/plots/plot';
import { Dialog } from '../../kit/controls/Dialog';
import { Field } from '../../kit/controls/Field';
import { call } from '../../kit/engine/call';
import { FormulaField } from '../filter/FormulaField';
import { editProfileFile, useEditNote } from '../profiles/profile-file';
import { useDecoder } from '../profiles/use-decoder';
import { replaceSource } from './edit-plots';

/** Changes what a series of plot `index` is made of. With a name, it is kept in the profile. */
export function FormulaDialog({ source, index }: { source: Source; index: number }): ReactNode {
  const decoder = useDecoder();
  const note = useEditNote();
  const [named] = useState(() => formulaNamed(sourceKey(source), decoder));
  const [text, setText] = useState(named?.of ?? sourceKey(source));
  const [name, setName] = useState(named?.name ?? '');
  const [unit, setUnit] = useState(named?.unit ?? '');
  const formula = { name: name.trim(), of: text.trim(), unit: unit.trim() || undefined };
  const isTaken =
    formula.name !== named?.name && !!formulaNamed(formatPath([formula.name]), decoder);

  const run = async (): Promise<boolean> => {
    const isKept =
      !formula.name ||
      (await editProfileFile((saveAs) => call('plots.nameFormula', { ...formula, saveAs })));
    if (isKept)
      replaceSource(index, source, parseSource(formula.name ? formatPath([formula.name]) : text));
    return isKept;
  };
  const disabled = isTaken || !formula.of || checkFormula(text, decoder) !== undefined;
  return (
    <Dialog
      title="Formula"
      width={520}
      submit={{ label: 'Save', run, disabled }}
      footer={<span className="muted clip">{formula.name && note}</span>}
    >
      <FormulaField label="Formula" hint="Tab completes." text={text} onChange={setText} />
      <div className="bounds-fields">
        <Field
          label="Name"
          hint={isTaken ? 'Another formula has this name.' : 'Keeps it in the profile.'}
        >
          <input
            value={name}
            aria-invalid={isTaken}
            spellCheck={false}
            onChange={({ target }) => setName(target.value)}
          />
        </Field>
        <Field label="Unit" hint="Needs a name.">
          <input
            value={unit}
            disabled={!formula.name}
            onChange={({ target }) => setUnit(target.value)}
          />
        </Field>
      </div>
    </Dialog>
  );
}
