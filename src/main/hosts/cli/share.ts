import { hostname } from 'node:os';
import { Option, type Command } from 'commander';
import { MAX_INFO_LENGTH } from '../../../shared/auth/limits';
import { LogdeckError } from '../../../shared/errors';
import {
  DEFAULT_ENDPOINT,
  formatEndpoint,
  parseEndpoint,
  type Endpoint,
} from '../../../shared/sharing/share-address';
import { plural } from '../../../shared/units';
import { exposureOf, readPrivateKey } from '../../features/sharing/key-files';
import { PairingPassword } from '../../features/sharing/pairing-password';
import { readSecret } from '../../features/sharing/read-secret';
import { ShareServer, type ShareServerOptions } from '../../features/sharing/share-server';
import { UsersFolder } from '../../features/sharing/users-folder';
import { parsedBy, timeRuleOption } from './arguments';
import { withCaptureOptions } from './record-options';
import { withWeakRsa } from './remote-options';
import { sharedSource, type SourceOptions } from './shared-source';
import { print, tell, warn } from './terminal';
import { untilSignal } from '../../engine/until-signal';

const LOG_GROUP = 'Sharing a log:';
const CAPTURE_GROUP = 'Sharing a capture:';

interface ShareOptions extends SourceOptions {
  key: string;
  users: string;
  listen: Endpoint;
  info: string;
}

export function define(command: Command): void {
  command
    .description('serve a log or a live capture to authenticated users')
    .argument('[log...]', 'files or a folder, read as one timeline')
    .requiredOption('--key <file>', "the server's private key")
    .requiredOption('--users <dir>', 'the folder with a <user>.pub for each user')
    .addOption(
      new Option('--listen <host:port>', 'where to listen; 0.0.0.0 is every network')
        .argParser(parsedBy(parseEndpoint))
        .default(DEFAULT_ENDPOINT, formatEndpoint(DEFAULT_ENDPOINT)),
    )
    .option('--password-file <file>', 'holds the password with which new users may pair')
    .option('--info <text>', 'what clients are told about this server', hostname());
  withWeakRsa(command)
    .optionsGroup(LOG_GROUP)
    .addOption(timeRuleOption())
    .option('--no-cache', 'neither use nor save an index')
    .option('--follow', 'keep serving as the log grows; in a folder, across new parts')
    .optionsGroup(CAPTURE_GROUP)
    .option(
      '--capture [device...]',
      'record these devices, or those of --config, and serve the recording',
    );
  withCaptureOptions(command).action(share);
}

async function serverOptions(options: ShareOptions): Promise<ShareServerOptions> {
  const { key, listen, info, passwordFile, allowWeakRsa } = options;
  if (info.length > MAX_INFO_LENGTH) {
    throw new LogdeckError('usage', `--info has more than ${MAX_INFO_LENGTH} characters.`);
  }
  const privateKey = readPrivateKey(key, allowWeakRsa);
  const password = passwordFile ? await PairingPassword.from(readSecret(passwordFile)) : undefined;
  const users = new UsersFolder(options.users, allowWeakRsa);
  if (password) users.create();
  const known = users.list();
  const warnings = [
    ...[key, passwordFile].map((file) => file && exposureOf(file)),
    ...known.map(({ problem }) => problem),
    known.length === 0 && !password && `Nobody can connect until ${users.folder} has a <user>.pub.`,
  ];
  for (const warning of warnings) if (warning) warn(warning);
  const onNotice: ShareServerOptions['onNotice'] = ({ level, text }) =>
    (level === 'warning' ? warn : tell)(text);
  return { listen, info, privateKey, password, users, allowWeakRsa, onNotice };
}

/** Refuses an option that would be ignored. */
function checkGroups(command: Command, { capture }: ShareOptions): void {
  const stray = command.options.find(
    (option) =>
      option.helpGroupHeading === (capture ? LOG_GROUP : CAPTURE_GROUP) &&
      command.getOptionValueSource(option.attributeName()) === 'cli',
  );
  if (!stray) return;
  throw new LogdeckError(
    'usage',
    `${stray.long} ${capture ? 'does not go with' : 'needs'} --capture.`,
  );
}

async function share(paths: string[], options: ShareOptions, command: Command): Promise<void> {
  checkGroups(command, options);
  const { feed, fill } = sharedSource(paths, options);
  const server = await ShareServer.start(await serverOptions(options), feed);
  let stop!: () => void;
  const stopped = new Promise<void>((resolve) => (stop = resolve));
  const serve = async (): Promise<void> => {
    const what = feed.isLive ? 'live' : plural(feed.log.records, 'record');
    print(`Sharing ${what} at logdeck://USER@${formatEndpoint(server.endpoint)}`);
    print(`Key: ${server.fingerprint}`);
    await Promise.all([fill?.(stopped), stopped]);
  };
  // A turn later, so that a signal that follows the announcement finds its handler.
  await untilSignal(Promise.resolve().then(serve), stop).finally(() => server.close());
}
