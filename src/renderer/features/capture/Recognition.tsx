import { ScanSearch } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { PreviewStatus } from '../../../shared/capture/preview-status';
import type { SourceDraft } from '../../../shared/capture/setup-draft';
import { Button } from '../../kit/controls/Button';

/** The most usual first. 74880 is what an ESP8266 starts with. */
const BAUDS = [
  '115200',
  '9600',
  '57600',
  '38400',
  '19200',
  '4800',
  '230400',
  '460800',
  '921600',
  '74880',
];
/** Opening its port resets an Arduino, which then takes up to 2 s to start. */
const SILENT_MS = 3000;
/** A receiver sends once a second. */
const NOISY_MS = 1500;

interface RecognitionProps {
  source: SourceDraft;
  /** Only once it is of the device as `source` has it. */
  status?: PreviewStatus;
  /** Keeps the preview on. */
  onChange(source: SourceDraft): void;
}

/** Says which protocol a device speaks, chooses its framing, and tries the usual baud rates. */
export function Recognition({ source, status, onChange }: RecognitionProps): ReactNode {
  const { device, profile, framing } = source;
  const { recognised, devices: [link] = [] } = status ?? {};
  /** The rates that are left, and the one to go back to. */
  const [search, setSearch] = useState<{ left: string[]; first: string }>();
  const [hasFailed, setHasFailed] = useState(false);
  /** What was last chosen for the user, whose own choice stands. */
  const chosen = useRef('');
  const latest = useRef({ source, onChange });
  useEffect(() => void (latest.current = { source, onChange }));

  useEffect(() => {
    const { source, onChange } = latest.current;
    const isOurs = !source.framing && source.profile === chosen.current;
    // The first bytes of a sentence pass for a line, so only that choice is made again.
    if (
      !recognised ||
      !isOurs ||
      !['', 'lines'].includes(source.profile) ||
      recognised === source.profile
    )
      return;
    chosen.current = recognised;
    onChange({ ...source, profile: recognised });
  }, [recognised]);

  if (search && recognised) setSearch(undefined);
  const wait = link?.state === 'open' ? (link.bytesRead > 0 ? NOISY_MS : SILENT_MS) : undefined;
  useEffect(() => {
    if (!search || wait === undefined) return;
    const tryNext = (): void => {
      const { source, onChange } = latest.current;
      const [baud = search.first, ...left] = search.left;
      setSearch(search.left.length > 0 ? { ...search, left } : undefined);
      setHasFailed(search.left.length === 0);
      onChange({ ...source, device: { ...source.device, baud } });
    };
    const timer = setTimeout(tryNext, wait);
    return () => clearTimeout(timer);
  }, [search, wait]);

  if (recognised) {
    const isUsed = !framing && recognised === profile;
    // One receiver's profile is no worse than that of all three.
    if (recognised === 'gnss' && ['ubx', 'nmea', 'rtcm3'].includes(profile)) return null;
    return (
      <div className="row preview-counts" role="status">
        <span className="grow">
          Recognised as <b>{recognised}</b>
          {isUsed && ', which is now the framing'}.
        </span>
        {!isUsed && (
          <Button
            small
            onClick={() => onChange({ ...source, profile: recognised, framing: undefined })}
          >
            Use {recognised}
          </Button>
        )}
      </div>
    );
  }
  if (device.kind !== 'serial' || (!search && link?.state !== 'open')) return null;
  const begin = (): void =>
    setSearch({ left: BAUDS.filter((baud) => baud !== device.baud), first: device.baud });
  return (
    <div className="row preview-counts" role="status">
      <span className="grow muted">
        {search
          ? `Trying ${device.baud} baud…`
          : hasFailed
            ? 'No usual rate gave text or a known protocol.'
            : 'No text or known protocol yet.'}
      </span>
      <Button small icon={ScanSearch} onClick={search ? () => setSearch(undefined) : begin}>
        {search ? 'Stop trying' : 'Try the usual baud rates'}
      </Button>
    </div>
  );
}
