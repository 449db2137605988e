import { type Command, InvalidArgumentError } from "commander";
import type { Centre } from "../centre/centre.js";
import { errorCode, InputError, messageOf } from "../text/input-error.js";
import { type Listener, type ListenerParts, LOOPBACK } from "../transports/listener.js";
import type { Log } from "../transports/log.js";

export interface ListenerOptions {
  readonly httpPort?: number;
  readonly smtpPort?: number;
  readonly pop3Port?: number;
  readonly host: string;
}

type Listen = (parts: ListenerParts) => Promise<Listener>;

/** Each loads only when it is asked for. */
const LISTENERS: readonly {
  name: string;
  option: Exclude<keyof ListenerOptions, "host">;
  load: () => Promise<Listen>;
}[] = [
  { name: "HTTP", option: "httpPort", load: async () => (await import("../console/server.js")).listenWithConsole },
  { name: "SMTP", option: "smtpPort", load: async () => (await import("../transports/mail/smtp-in.js")).listenSmtp },
  { name: "POP3", option: "pop3Port", load: async () => (await import("../transports/mail/pop3.js")).listenPop3 },
];

export function addListenerOptions(command: Command): Command {
  for (const { name } of LISTENERS) {
    command.option(`--${name.toLowerCase()}-port <port>`, `listen for ${name}; 0 takes any free port`, toPort);
  }
  return command.option("--host <address>", "the address to listen on", LOOPBACK);
}

/** Starts the listeners that are asked for, and the courier if any user takes mail by SMTP. */
export async function startListeners(
  parts: { centre: Centre; log: Log },
  options: ListenerOptions,
  onClose: (close: () => unknown) => void,
): Promise<void> {
  const { host } = options;
  for (const { name, option, load } of LISTENERS) {
    const port = options[option];
    if (port === undefined) continue;
    // A token on the command line would show in the list of processes.
    const listener = await (await load())({ ...parts, host, port, token: process.env.NACCS_TOKEN }).catch((error) => {
      if (!errorCode(error)) throw error;
      throw new InputError(
        `${name} cannot listen on ${host}:${port} (${messageOf(error)}). Choose another port or host.`,
      );
    });
    onClose(() => listener.close());
    parts.log.note(`${name} listens on ${host}:${listener.port}`);
  }

  if (![...parts.centre.registry.users.values()].some(({ delivery }) => delivery?.via === "smtp")) return;
  const courier = (await import("../transports/mail/smtp-out.js")).startCourier(parts);
  onClose(() => courier.close());
  onClose(() => courier.flush());
}

function toPort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError("Give a port from 0 to 65535.");
  return Number(text);
}
