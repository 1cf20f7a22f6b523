import type { Command } from 'commander';

export function withWeakRsa(command: Command): Command {
  return command.option('--allow-weak-rsa', 'accept RSA keys of 1,024 to 2,047 bits');
}

/** Adds the options of a `logdeck://` device, which parse to `RemoteOptions`. */
export function addRemoteOptions(command: Command): Command {
  return withWeakRsa(
    command
      .option('--key <file>', 'your private key, for a logdeck:// device')
      .option('--trust <server>', "the server's .pub file or fingerprint, in place of being asked")
      .option('--password-file <file>', "holds the server's pairing password, for a first visit"),
  );
}
