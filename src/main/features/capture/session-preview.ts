import type { PreviewStatus } from '../../../shared/capture/preview-status';
import type { SetupSource } from '../../../shared/capture/setup';
import { Decoder } from '../../../shared/profiles/decoder';
import { loadProfile } from '../profiles/load-profile';
import { recogniseStream } from '../profiles/recognise-stream';
import type { StatePublisher } from '../../engine/session/state-publisher';
import { CaptureChild } from './capture-child';
import { sourcesOf } from './setup-config';

/** Noise at a wrong baud rate may hold a few letters, or one frame by chance. */
const FEWEST_TEXT_BYTES = 12;
const FEWEST_FRAMES = 2;
/** This is judged many times a second. */
const RECOGNISED_BYTES = 4096;
/** A receiver may yet send the other two. */
const GNSS_PROFILES = ['ubx', 'nmea', 'rtcm3'];

function profileOf(sample: Uint8Array): string | undefined {
  const found = recogniseStream(sample);
  if (!found || (found.isText ? sample.length < FEWEST_TEXT_BYTES : found.frames < FEWEST_FRAMES))
    return undefined;
  return GNSS_PROFILES.includes(found.profile) ? 'gnss' : found.profile;
}

/** The capture dialog's preview. Only one runs at a time, since a serial port has one owner. */
export class SessionPreview {
  /** The latest bytes of the latest preview. */
  sample: Uint8Array = new Uint8Array();
  private status: PreviewStatus | null = null;
  private child?: CaptureChild<PreviewStatus>;
  private requests = 0;

  constructor(private readonly state: StatePublisher) {
    state.provide('capturePreview', () => this.status);
  }

  /** Ends the running preview, and once its devices are free begins one of `sources`, if given. */
  async show(setups?: SetupSource[]): Promise<void> {
    const sources = setups && sourcesOf(setups);
    const profile = setups?.find((source) => source.profile)?.profile;
    const decoder = profile ? new Decoder(loadProfile(profile)) : undefined;
    const request = ++this.requests;
    if (sources) this.sample = new Uint8Array();
    let recognised: string | undefined;
    const publish = (status: PreviewStatus | null): void => {
      if (request !== this.requests) return;
      this.sample = status?.sample ?? this.sample;
      if (status?.sample && setups?.length === 1)
        recognised = profileOf(status.sample.subarray(-RECOGNISED_BYTES)) ?? recognised;
      for (const row of status?.rows ?? []) row.name = row.id ? decoder?.nameOf(row.id) : undefined;
      this.status = status && {
        ...status,
        sample: undefined,
        recognised,
        asked: setups?.[0].device,
      };
      this.state.touch('capturePreview');
    };
    publish(sources ? { devices: [], rows: [] } : null);
    await this.child?.stop();
    if (!sources || request !== this.requests) return;
    this.child = new CaptureChild(
      { kind: 'preview', sources },
      { onStatus: publish, onWarning() {} },
    );
    void this.child.ended.then((failure) =>
      publish({ devices: [], rows: [], ...this.status, failure }),
    );
  }
}
