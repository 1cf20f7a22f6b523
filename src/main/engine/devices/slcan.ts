import { setTimeout as sleep } from 'node:timers/promises';
import { parseFrame } from '../../../shared/can/candump';
import { storedFrame } from '../../../shared/can/frame';
import { formatSlcan, SLCAN_BITRATES, SLCAN_REFUSAL } from '../../../shared/can/slcan';
import type { SerialDevice } from '../../../shared/devices/device';
import { plural } from '../../../shared/units';
import type { Link, Receiver } from './link';
import { openSerial } from './serial';

/** How long an adapter gets to take the command that takes it off the bus. */
const FAREWELL_MS = 300;
/** Longer than any frame as text. */
const MAX_TYPED_BYTES = 256;

/** A stored frame, or one that was typed as `cansend` takes it, as the adapter's command. */
function commandOf(data: Uint8Array): string | undefined {
  const typed = (): string => Buffer.from(data.subarray(0, MAX_TYPED_BYTES)).toString().trim();
  const frame = storedFrame(data) ?? parseFrame(typed());
  return frame && formatSlcan(frame);
}

/** A serial CAN adapter. Its lines are handed on as bytes, for the framing `can`. */
export async function openSlcan(
  device: SerialDevice & { access: string },
  receiver: Receiver,
  listens = true,
): Promise<Link> {
  const { path, slcan = 0, access } = device;
  let [refusals, unsent] = [0, 0];
  /** The first answer is to `C`, which an adapter that is off the bus refuses. */
  let hasAnswered = false;
  const bytes = (data: Uint8Array): void => {
    const isFirstRefusal = data.includes(SLCAN_REFUSAL, hasAnswered ? 0 : 1) && refusals++ === 0;
    hasAnswered = true;
    if (isFirstRefusal) {
      receiver.warn?.(
        `The adapter at ${path} refused a command or a frame. Check its bit rate, its modes and the wiring.`,
      );
    }
    receiver.bytes(data);
  };
  const port = await openSerial(device, { ...receiver, bytes }, listens);
  const say = (text: string): Promise<void> | undefined => port.send?.(Buffer.from(text));
  // A read-only adapter only listens: it does not even acknowledge frames.
  void say(`C\rS${SLCAN_BITRATES.indexOf(slcan)}\r${access === 'ro' ? 'L' : 'O'}\r`);

  let leaving: Promise<void> | undefined;
  function leaveBus(): Promise<void> | undefined {
    if (unsent > 1) receiver.warn?.(`In all, ${plural(unsent, 'record')} did not go to ${path}.`);
    void say('C\r');
    return port.drain?.();
  }
  const leave = async (): Promise<void> => (leaving ??= leaveBus());
  return {
    ...port,
    send(data) {
      const command = commandOf(data);
      if (command) return say(command);
      if (unsent++ === 0) {
        receiver.warn?.(
          `Only CAN data and remote frames, such as 123#DEADBEEF, are sent to ${path}. Anything else is left out.`,
        );
      }
      return undefined;
    },
    drain: leave,
    async close() {
      await Promise.race([leave(), sleep(FAREWELL_MS, undefined, { ref: false })]);
      await port.close();
    },
  };
}
