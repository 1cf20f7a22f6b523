import {
  constants,
  createReadStream,
  createWriteStream,
  fstatSync,
  openSync,
  statSync,
} from 'node:fs';
import { Socket } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import { LogdeckError } from '../../../shared/errors';
import { checkOutput, type Output } from '../files/output';
import { deviceError } from './device-error';
import type { Link, Receiver } from './link';
import { StreamSender } from './stream-sender';

function open(path: string, flags: number): number {
  try {
    return openSync(path, flags);
  } catch (error) {
    throw deviceError('file', path, error);
  }
}

export function readStream(stream: Readable, name: string, receiver: Receiver): Link {
  stream.on('data', (data: Buffer) => receiver.bytes(data));
  stream.on('end', () => receiver.closed());
  stream.on('error', (error) => receiver.closed(deviceError('file', name, error)));
  return { close: async () => void stream.destroy() };
}

export function writeStream(stream: Writable, name: string, receiver: Receiver): Link {
  stream.on('error', (error) => {
    const { code, message, tip } = deviceError('file', name, error);
    // Only standard output is closed early on purpose, as by `head`, which ends a command quietly.
    const isQuiet = stream === process.stdout && code === 'closed';
    receiver.closed(new LogdeckError(isQuiet ? 'EPIPE' : code, message, tip));
  });
  const { send, drain, undelivered } = new StreamSender(stream);
  // A file takes all that it was given, while a pipe's reader may never come back for it.
  return stream instanceof Socket
    ? { send, drain, undelivered, close: async () => void stream.destroy() }
    : { send, drain, close: () => new Promise((ended) => stream.end(() => ended())) };
}

const isPipe = (path: string): boolean => !!statSync(path, { throwIfNoEntry: false })?.isFIFO();

/** A named pipe is read as a socket, since a read that blocks could not be stopped. */
export function readFile(path: string, receiver: Receiver): Link {
  const fd = open(path, constants.O_RDONLY | (isPipe(path) ? constants.O_NONBLOCK : 0));
  const stream = fstatSync(fd).isFIFO()
    ? new Socket({ fd, writable: false })
    : createReadStream(path, { fd });
  return readStream(stream, path, receiver);
}

export function writeFile(output: Output, inputs: readonly string[], receiver: Receiver): Link {
  const { file } = output;
  if (isPipe(file)) {
    const fd = open(file, constants.O_WRONLY | constants.O_NONBLOCK);
    return writeStream(new Socket({ fd, readable: false }), file, receiver);
  }
  if (!statSync(file, { throwIfNoEntry: false })?.isCharacterDevice()) checkOutput(output, inputs);
  const fd = open(file, constants.O_WRONLY | constants.O_CREAT | constants.O_TRUNC);
  return writeStream(createWriteStream(file, { fd }), file, receiver);
}
