import { useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { EXPORT_FORMATS, exportFormatOf, type ExportFormat } from '../../../shared/convert/formats';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { chooseOutput, pathBeside } from '../../kit/files/choose';
import { Dialog } from '../../kit/controls/Dialog';
import { Choice } from './Choice';
import { announce } from './announce';
import { AS_SHOWN, ScopeFields } from './ScopeFields';

const FORMATS: Record<ExportFormat, { name: string; use: string }> = {
  csv: { name: 'CSV', use: 'for spreadsheets' },
  jsonl: { name: 'JSON Lines', use: 'for scripts' },
  mcap: { name: 'MCAP', use: 'for Lichtblick and PlotJuggler' },
  pcapng: { name: 'pcapng', use: 'for Wireshark' },
  parquet: { name: 'Parquet', use: 'for DuckDB, pandas and Spark' },
  log: { name: 'candump', use: 'CAN frames, for can-utils and python-can' },
  bin: { name: 'Raw bytes', use: 'the payloads alone, end to end' },
};

/** It stays as it was last chosen. */
const useFormat = create<ExportFormat>(() => 'csv');

export function ExportDialog(): ReactNode {
  const format = useFormat();
  const [scope, setScope] = useState(AS_SHOWN);
  const [decode, setDecode] = useState(true);
  const profile = useEngine((state) => state.profile?.title);
  const isBare = format === 'bin' || format === 'log';
  const run = async (): Promise<boolean> => {
    const filter = { name: FORMATS[format].name, extensions: [format] };
    const output = await chooseOutput('Export', pathBeside(`.${format}`), [filter]);
    if (!output) return false;
    const input = { scope, format: exportFormatOf(output.file, format), decode, output };
    announce(call('tools.export', input), { isLog: false });
    return true;
  };
  return (
    <Dialog title="Export" width={480} submit={{ label: 'Export…', run }}>
      <fieldset className="tool-group">
        <legend>Format</legend>
        {EXPORT_FORMATS.map((one) => (
          <Choice
            key={one}
            group="format"
            label={FORMATS[one].name}
            detail={FORMATS[one].use}
            checked={one === format}
            onChange={() => useFormat.setState(one, true)}
          />
        ))}
      </fieldset>
      <ScopeFields scope={scope} onChange={setScope} />
      <fieldset className="tool-group">
        <legend>Fields</legend>
        {profile === undefined ? (
          <p className="muted">Payloads stay bytes. Choose a profile first to add their fields.</p>
        ) : (
          <Choice
            label={format === 'pcapng' ? 'Add message names' : 'Add decoded fields'}
            detail={`from ${profile}`}
            checked={decode && !isBare}
            disabled={isBare}
            onChange={setDecode}
          />
        )}
      </fieldset>
    </Dialog>
  );
}
