import { z } from 'zod';
import type { CaptureStatus } from '../capture/capture-status';
import type { PreviewStatus } from '../capture/preview-status';
import { setupSchema, type Setup } from '../capture/setup';
import type { Connection, ConnectionChoices } from '../devices/connection-file';
import type { PortInfo } from '../devices/port-info';
import type { Framing } from '../framing/framing';
import type { FramingGuess } from '../guess/framing/guess-framing';
import { request } from './contract';
import { count, none, path } from './schemas';

const MAX_SEND_BYTES = 64 * 1024;

const name = z.string().trim().min(1).max(100);

export interface LiveCapture extends CaptureStatus {
  recordsPerSecond: number;
  bytesPerSecond: number;
  /** Whether the open log is this recording. */
  shown: boolean;
}

export interface CaptureState {
  capture: LiveCapture | null;
  capturePreview: PreviewStatus | null;
  captureSetups: { last?: Setup; saved: { name: string; setup: Setup }[]; defaultFolder: string };
}

export const captureRequests = {
  'capture.ports': request(none).replies<PortInfo[]>(),
  'capture.connectionChoices': request(z.object({ file: path })).replies<ConnectionChoices>(),
  'capture.readConnection': request(
    z.object({ file: path, section: z.string().optional(), codePage: z.string().optional() }),
  ).replies<Connection>(),
  'capture.framingOf': request(z.object({ profile: path })).replies<Framing | undefined>(),
  /** Shows what the sources give, in `capturePreview`. Without sources, it ends the preview. */
  'capture.preview': request(setupSchema.pick({ sources: true }).partial()),
  /** From the bytes of the latest preview, also after it has ended. */
  'capture.guess': request(none).replies<{ bytes: number; guesses: FramingGuess[] }>(),
  /** Replies once the recording has begun and is the open log. */
  'capture.start': request(setupSchema),
  'capture.stop': request(none),
  'capture.pause': request(z.object({ paused: z.boolean() })),
  'capture.show': request(none),
  'capture.send': request(
    z.object({
      device: count,
      data: z
        .instanceof(Uint8Array<ArrayBufferLike>)
        .refine(({ length }) => length <= MAX_SEND_BYTES, 'At most 64 KiB can be sent at once'),
    }),
  ),
  /** `command` counts in the set-up's `commands`. */
  'capture.sendCommand': request(z.object({ command: count })),
  'capture.repeatCommand': request(z.object({ command: count, isRepeating: z.boolean() })),
  'capture.saveSetup': request(z.object({ name, setup: setupSchema })),
  'capture.deleteSetup': request(z.object({ name })),
};
