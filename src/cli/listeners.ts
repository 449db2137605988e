import { type Command, InvalidArgumentError } from "commander";
import type { Centre } from "../centre/centre.js";
import { causeOf } from "../errors/causes.js";
import { errorCode, InputError } from "../errors/input-error.js";
import { optionText } from "../language/catalogue/cli/options.js";
import { serverText } from "../language/catalogue/server.js";
import { type Listener, type ListenerParts, LOOPBACK } from "../transports/listener.js";
import type { Log } from "../transports/log.js";
import type { Endpoint } from "../transports/mail/smtp-client.js";
import type { Courier } from "../transports/mail/smtp-out.js";
import { say } from "./language/say.js";

export interface ListenerOptions {
  readonly httpPort?: number;
  readonly smtpPort?: number;
  readonly pop3Port?: number;
  readonly host: string;
  readonly allowHost?: readonly string[];
  readonly emailServer?: Endpoint;
}

type Listen = (parts: ListenerParts) => Promise<Listener>;

/** Each loads only when it is asked for. */
const LISTENERS: readonly {
  name: string;
  option: Extract<keyof ListenerOptions, `${string}Port`>;
  load: () => Promise<Listen>;
}[] = [
  { name: "HTTP", option: "httpPort", load: async () => (await import("../console/server.js")).listenWithConsole },
  { name: "SMTP", option: "smtpPort", load: async () => (await import("../transports/mail/smtp-in.js")).listenSmtp },
  { name: "POP3", option: "pop3Port", load: async () => (await import("../transports/mail/pop3.js")).listenPop3 },
];

export function addListenerOptions(command: Command): Command {
  for (const { name } of LISTENERS) {
    command.option(`--${name.toLowerCase()}-port <port>`, say(optionText.port(name)), toPort);
  }
  return command
    .option("--host <address>", say(optionText.host), LOOPBACK)
    .option("--allow-host <name>", say(serverText.allowHost), addHostNames)
    .option("--email-server <host:port>", say(optionText.emailServer), toEndpoint);
}

/** Starts the listeners that are asked for. */
export async function startListeners(
  parts: Pick<ListenerParts, "centre" | "log" | "rejected">,
  options: ListenerOptions,
  onClose: (close: () => unknown) => void,
): Promise<void> {
  const { host, allowHost: hostNames } = options;
  for (const { name, option, load } of LISTENERS) {
    const port = options[option];
    if (port === undefined) continue;
    // A token on the command line would show in the list of processes.
    const listener = await (await load())({ ...parts, host, hostNames, port, token: process.env.NACCS_TOKEN }).catch(
      (error) => {
        if (!errorCode(error)) throw error;
        throw new InputError(serverText.cannotListen(name, `${host}:${port}`, causeOf(error)));
      },
    );
    onClose(() => listener.close());
    parts.log.note(serverText.listens(name, `${host}:${listener.port}`));
  }
}

/** Returns what starts the courier, once, if anything is to leave by SMTP. A reloaded registry may bring the need. */
export function courierStarter(
  parts: { centre: Centre; log: Log },
  { emailServer }: ListenerOptions,
  onClose: (close: () => unknown) => void,
): () => Promise<void> {
  let courier: Courier | undefined;
  onClose(() => courier?.close());
  onClose(() => courier?.flush());
  return async () => {
    const users = [...parts.centre.registry.users.values()];
    if (!emailServer && !users.some(({ delivery }) => delivery?.via === "smtp")) return;
    const { startCourier } = await import("../transports/mail/smtp-out.js");
    courier ??= startCourier(parts, emailServer);
  };
}

function toPort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError(say(optionText.givePort));
  return Number(text);
}

function addHostNames(text: string, earlier: readonly string[] = []): string[] {
  const names = text.split(",").map((name) => name.trim());
  if (!names.every((name) => /^[\w.-]+$/.test(name))) throw new InvalidArgumentError(say(serverText.giveHostName));
  return [...earlier, ...names];
}

function toEndpoint(text: string): Endpoint {
  const [, name, address, port] = /^(?:([\w.-]+)|\[([\da-f:.]+)\]):([1-9]\d*)$/i.exec(text) ?? [];
  const host = name ?? address;
  if (!host || !port) throw new InvalidArgumentError(say(optionText.giveEndpoint));
  return { host, port: toPort(port) };
}
