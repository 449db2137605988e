import type { Centre } from "../centre/centre.js";
import { MAX_MESSAGE_BYTES } from "../wire/header.js";
import type { Log } from "./log.js";
import type { Folder } from "./spool/folder.js";

export const LOOPBACK = "127.0.0.1";

export interface Limits {
  /** Of one request or mail, with room for several messages or for a transfer encoding. */
  readonly requestBytes: number;
  /** Of a command, or of a request's headers. */
  readonly lineBytes: number;
  readonly idleMs: number;
  /** On each port. */
  readonly connections: number;
}

export const LIMITS: Limits = {
  requestBytes: 10 * MAX_MESSAGE_BYTES,
  lineBytes: 16_384,
  idleMs: 120_000,
  connections: 100,
};

export interface ListenerParts {
  readonly centre: Centre;
  readonly log: Log;
  readonly host: string;
  /** 0 takes any that is free. */
  readonly port: number;
  readonly limits?: Limits | undefined;
  /** Further names by which HTTP may be reached. */
  readonly hostNames?: readonly string[] | undefined;
  /** What the control routes of HTTP ask for. */
  readonly token?: string | undefined;
  /** The spool's folder of rejected files, which the console lists. */
  readonly rejected?: Folder | undefined;
}

export interface Listener {
  readonly port: number;
  /** Ends its connections too. */
  close(): Promise<void>;
}
