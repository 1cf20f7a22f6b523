import { SendHorizontal } from 'lucide-react';
import { useState, type FormEvent, type ReactNode } from 'react';
import type { DeviceStatus } from '../../../shared/capture/capture-status';
import { parseSend, SEND_FORMATS, type SendFormat } from '../../../shared/capture/parse-send';
import { plural } from '../../../shared/units';
import { call } from '../../kit/engine/call';
import { IconButton } from '../../kit/controls/Button';
import { showError } from '../../kit/controls/toasts';
import { shortName } from './short-name';

export function SendBox({ devices }: { devices: DeviceStatus[] }): ReactNode {
  const [typed, setTyped] = useState('');
  const [format, setFormat] = useState<SendFormat>('crlf');
  const [device, setDevice] = useState(0);
  const [sent, setSent] = useState<{ typed: string; size: number }>();
  const { canSend } = devices[device];

  async function send(): Promise<void> {
    const data = parseSend(typed, format);
    if (data.length === 0) return;
    await call('capture.send', { device, data });
    setSent({ typed, size: data.length });
    setTyped('');
  }
  const onSubmit = (event: FormEvent): void => {
    event.preventDefault();
    send().catch(showError);
  };

  const hint = sent ? `Sent ${plural(sent.size, 'byte')}; ↑ recalls` : 'Send to the device';
  return (
    <form className="send-box" onSubmit={onSubmit}>
      {devices.length > 1 && (
        <select
          aria-label="Device to send to"
          value={device}
          onChange={({ target }) => setDevice(Number(target.value))}
        >
          {devices.map((status, k) => (
            <option key={status.device} value={k}>
              {status.address ?? shortName(status.device)}
            </option>
          ))}
        </select>
      )}
      <input
        className="mono"
        aria-label="What to send"
        placeholder={canSend ? hint : 'Nobody to send to'}
        spellCheck={false}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={({ key }) => key === 'ArrowUp' && sent && setTyped(sent.typed)}
      />
      <select
        aria-label="Send as"
        value={format}
        onChange={({ target }) => setFormat(target.value as SendFormat)}
      >
        {Object.entries(SEND_FORMATS).map(([value, { label }]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <IconButton small type="submit" icon={SendHorizontal} label="Send" disabled={!canSend} />
    </form>
  );
}
