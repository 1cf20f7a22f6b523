import * as can from './can-targets';
import { connection, device } from './device-targets';
import { dialect } from './dialect-target';
import { events } from './events-target';
import { framers, framing } from './framing-targets';
import { handshake } from './handshake-target';
import * as imports from './import-targets';
import { batch, binlog, chunks } from './log-targets';
import { c } from './header-target';
import { filter, payload, profile } from './profile-targets';
import * as schemas from './schema-targets';

export const TARGETS = {
  binlog,
  events,
  chunks,
  framers,
  framing,
  device,
  connection,
  profile,
  payload,
  dialect,
  c,
  filter,
  ...schemas,
  ...imports,
  ...can,
  handshake,
  batch,
};
