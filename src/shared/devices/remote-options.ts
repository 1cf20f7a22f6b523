import { z } from 'zod';

/** How a client proves itself to a share, and knows the server. */
export const remoteOptionsSchema = z.object({
  /** The user's private key file. */
  key: z.string().optional(),
  /** The server's public key file or fingerprint. Without it, the remembered answer counts. */
  trust: z.string().optional(),
  passwordFile: z.string().optional(),
  allowWeakRsa: z.boolean().optional(),
});

export type RemoteOptions = z.infer<typeof remoteOptionsSchema>;
