import type { SerialPort } from 'serialport';
import { LogdeckError, toFailure } from '../../../shared/errors';

/** Loaded at first use, so that all else works where the native module does not. */
export async function loadSerialPort(): Promise<typeof SerialPort> {
  try {
    return (await import('serialport')).SerialPort;
  } catch (error) {
    throw new LogdeckError(
      'no-serial',
      `Serial ports cannot be used: ${toFailure(error).message.split('\n')[0]}`,
      'Install Logdeck again for this system; its serialport module is missing or does not fit.',
    );
  }
}
