import { LogdeckError } from '../../../shared/errors';

type Explanation = [cause: RegExp, code: string, message: string, tip: string];

const FREE_THE_PORT =
  'Close the terminal or logger that has it open, or stop ModemManager or gpsd.';

const SERIAL: Explanation[] = [
  [/Cannot lock port|busy|Access denied/i, 'busy', 'is in use by another program', FREE_THE_PORT],
  [
    /Permission denied|not permitted/i,
    'denied',
    'may not be opened by this user',
    'Join the group that owns the port (on Linux: sudo usermod -aG dialout $USER), then log in again.',
  ],
  [
    /No such|not found/i,
    'link',
    'is not there',
    'Plug the device in, or see "logdeck ports" for its name.',
  ],
  [
    /Inappropriate ioctl|Is a directory/i,
    'bad-device',
    'is not a serial port',
    'For a file, write file://PATH.',
  ],
];

const NETWORK: Explanation[] = [
  [
    /ECONNREFUSED/,
    'link',
    'refused the connection',
    'Start the server there, or check the port. If the device is the one that connects, use tcp-listen://.',
  ],
  [
    /EADDRINUSE/,
    'busy',
    'is in use by another program',
    'Close that program, or choose another port.',
  ],
  [
    /EADDRNOTAVAIL|ENODEV/,
    'link',
    'is not an address of this machine',
    'Give the address of one of its interfaces, or 0.0.0.0 for all.',
  ],
  [
    /EACCES|EPERM/,
    'denied',
    'may not be used by this user',
    'Choose a port from 1024 up, or check the firewall.',
  ],
  [
    /ENOTFOUND|EAI_AGAIN/,
    'link',
    'names a host that is not known',
    'Check the spelling, or give an IP address.',
  ],
  [
    /ETIMEDOUT|EHOSTUNREACH|ENETUNREACH/,
    'link',
    'does not answer',
    'Check the cable, the address and the firewall.',
  ],
  [/ECONNRESET|EPIPE/, 'link', 'closed the connection', 'Check the program at the other end.'],
  [
    /EMSGSIZE/,
    'bad-device',
    'cannot take a payload this large',
    'A UDP datagram holds 65,507 bytes at most. Use TCP.',
  ],
];

const FILE: Explanation[] = [
  [/ENOENT/, 'not-found', 'is not there', 'Check the path.'],
  [/EACCES|EPERM|EROFS/, 'denied', 'may not be opened by this user', 'Check its permissions.'],
  [
    /EISDIR/,
    'bad-device',
    'is a folder',
    'Name a file. For a folder of logs, write binlog://FOLDER.',
  ],
  [
    /ENOSPC|EDQUOT/,
    'disk-full',
    'is on a disk that is full',
    'Free some space, or write to another disk.',
  ],
  [/ENXIO/, 'bad-device', 'has no reader', 'Start the program that reads the pipe first.'],
  [/EPIPE/, 'closed', 'was closed by its reader', 'Check the program that reads it.'],
];

const KINDS = {
  serial: { explanations: SERIAL, otherwise: 'link' },
  network: { explanations: NETWORK, otherwise: 'link' },
  file: { explanations: FILE, otherwise: 'bad-device' },
};

export function portInUse(path: string, holder?: string): LogdeckError {
  const message = `${path} is in use by another program${holder ? `, ${holder}` : ''}.`;
  return new LogdeckError('busy', message, FREE_THE_PORT);
}

/** Says in an operator's words what the system said of the device `name`, and what to do. */
export function deviceError(kind: keyof typeof KINDS, name: string, error: unknown): LogdeckError {
  if (error instanceof LogdeckError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  const { explanations, otherwise } = KINDS[kind];
  const found = explanations.find(([cause]) => cause.test(kind === 'serial' ? message : code));
  if (!found) return new LogdeckError(otherwise, `${name} failed: ${message}`);
  return new LogdeckError(found[1], `${name} ${found[2]}.`, found[3]);
}
