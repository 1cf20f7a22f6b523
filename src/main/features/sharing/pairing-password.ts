import { randomBytes, timingSafeEqual } from 'node:crypto';
import { scrypt } from './scrypt';

const WINDOW_MS = 60_000;
const TRIES_PER_ADDRESS = 5;
const TRIES_IN_ALL = 20;

export interface PasswordCheck {
  granted: boolean;
  /** Set when the password was not looked at, because too many have been tried. */
  waitSeconds?: number;
}

/** A server's pairing password, held only as a salted hash, with a limit on wrong tries. */
export class PairingPassword {
  private tries: { address: string; time: number }[] = [];

  private constructor(
    private readonly salt: Uint8Array,
    private readonly hash: Uint8Array,
    private readonly now: () => number,
  ) {}

  static async from(password: string, now = () => performance.now()): Promise<PairingPassword> {
    const salt = randomBytes(16);
    return new PairingPassword(salt, await scrypt(password, salt), now);
  }

  async check(password: string, address: string): Promise<PasswordCheck> {
    const time = this.now();
    this.tries = this.tries.filter((tried) => time - tried.time < WINDOW_MS);
    const blocking =
      this.tries.filter((tried) => tried.address === address).at(-TRIES_PER_ADDRESS) ??
      this.tries.at(-TRIES_IN_ALL);
    if (blocking) {
      return { granted: false, waitSeconds: Math.ceil((blocking.time + WINDOW_MS - time) / 1000) };
    }
    // Counted before it is hashed, so that tries made at the same time count too.
    const attempt = { address, time };
    this.tries.push(attempt);
    const granted = timingSafeEqual(await scrypt(password, this.salt), this.hash);
    if (granted) this.tries = this.tries.filter((tried) => tried !== attempt);
    return { granted };
  }
}
