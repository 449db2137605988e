import type { Centre } from "../../centre/centre.js";
import { pop3Text } from "../../language/catalogue/mail.js";
import { takesPassword } from "../../registry/passwords.js";
import type { Registry } from "../../registry/registry.js";
import type { User } from "../../registry/schema.js";
import { LINE_END } from "../../wire/characters.js";
import type { Log } from "../log.js";
import { type Mail, Mailbox } from "./pop3-mailbox.js";

const CAPABILITIES = ["USER", "UIDL", "TOP", "PIPELINING", "RESP-CODES", "AUTH-RESP-CODE"];
const BLANK_LINE = LINE_END + LINE_END;
const NUMBER = /^\d+$/;

export const ok = (text: string): string => `+OK ${text}${LINE_END}`;
export const refusal = (text: string): string => `-ERR ${text}${LINE_END}`;

export interface SessionParts {
  readonly centre: Centre;
  readonly log: Log;
  /** The users whose mailboxes are open, in any session. */
  readonly inUse: Set<string>;
}

/** One conversation of RFC 1939. Its strings hold a character for each byte, so EUC-JP passes untouched. */
export class Session {
  readonly #parts: SessionParts;
  #name: string | undefined;
  #mailbox: Mailbox | undefined;
  #hasEnded = false;

  constructor(parts: SessionParts) {
    this.#parts = parts;
  }

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  /** No answer repeats any of the line, which may be a password. */
  answer(line: string): string {
    const [word = "", ...words] = line.trim().split(/ +/);
    const command = word.toUpperCase();
    try {
      if (command === "CAPA") return listing("Capabilities", CAPABILITIES);
      if (command === "QUIT") return this.#quit();
      return this.#mailbox ? transact(this.#mailbox, command, words) : this.#authorise(command, words.join(" "));
    } catch (crash) {
      this.#parts.log.crash(pop3Text.commandFailed, crash);
      return refusal("[SYS/TEMP] The centre failed, and no mail was deleted. Try again later.");
    }
  }

  /** Frees the mailbox, and deletes nothing. */
  end(): void {
    if (this.#mailbox) this.#parts.inUse.delete(this.#mailbox.user);
    this.#mailbox = undefined;
    this.#hasEnded = true;
  }

  #authorise(command: string, argument: string): string {
    const name = this.#name;
    this.#name = undefined;
    if (command === "USER" && argument) {
      this.#name = argument;
      return ok("Send PASS.");
    }
    if (command === "PASS" && name) return this.#logIn(name, argument);
    return refusal("Log in first, with USER name and then PASS password.");
  }

  #logIn(name: string, password: string): string {
    const { centre, log, inUse } = this.#parts;
    const user = usersNamed(centre.registry, name).find((named) => takesPassword(named, password));
    if (!user) {
      log.note(pop3Text.loginRefused);
      return refusal("[AUTH] Wrong name or password. The name is a user code, a user ID or a mail address.");
    }
    if (inUse.has(user.code)) return refusal("[IN-USE] Another session has this mailbox open. End that one first.");
    log.exchanges(centre.catchUp());
    this.#mailbox = new Mailbox(centre, user.code);
    inUse.add(user.code);
    return ok(`This is the mailbox of ${user.code}.`);
  }

  #quit(): string {
    try {
      this.#mailbox?.deleteMarked();
      return ok("Goodbye.");
    } finally {
      this.end();
    }
  }
}

function usersNamed(registry: Registry, name: string): User[] {
  const wanted = name.toUpperCase();
  return [...registry.users.values()].filter(({ code, idNumbers }) =>
    [code, registry.mailAddressOf(code).toUpperCase(), ...idNumbers.map((id) => code + id)].includes(wanted),
  );
}

function transact(mailbox: Mailbox, command: string, [number, lineCount = ""]: readonly string[]): string {
  const withMail = (answer: (mail: Mail) => string): string => {
    const mail = NUMBER.test(number ?? "") ? mailbox.find(Number(number)) : undefined;
    return mail ? answer(mail) : refusal("No such mail. Give a number that LIST shows.");
  };
  const describe = (property: "octets" | "uid"): string => {
    const lineOf = (mail: Mail): string => `${mail.number} ${mail[property]}`;
    return number ? withMail((mail) => ok(lineOf(mail))) : listing("Mails", mailbox.list().map(lineOf));
  };
  const retrieve = (cut: (text: string) => string): string =>
    withMail((mail) => {
      const text = mailbox.read(mail)?.toString("latin1");
      if (text === undefined) return refusal("This mail has gone, as the centre was reset or restored. Log in again.");
      const part = cut(text);
      return multiLine(`${part.length} octets`, part);
    });

  switch (command) {
    case "STAT": {
      const mails = mailbox.list();
      return ok(`${mails.length} ${mails.reduce((sum, { octets }) => sum + octets, 0)}`);
    }
    case "LIST":
      return describe("octets");
    case "UIDL":
      return describe("uid");
    case "RETR":
      return retrieve((text) => text);
    case "TOP":
      if (!NUMBER.test(lineCount)) return refusal("TOP takes a mail's number and a count of lines.");
      return retrieve((text) => topOf(text, Number(lineCount)));
    case "DELE":
      return withMail((mail) => {
        mailbox.mark(mail);
        return ok("It will be deleted at QUIT.");
      });
    case "RSET":
      mailbox.unmarkAll();
      return ok("No mail is marked.");
    case "NOOP":
      return ok("Still here.");
    default:
      return refusal("Send STAT, LIST, UIDL, RETR, TOP, DELE, RSET, NOOP, CAPA or QUIT.");
  }
}

/** A mail's headers, and the first lines of its body. */
function topOf(mail: string, lineCount: number): string {
  const start = mail.indexOf(BLANK_LINE) + BLANK_LINE.length;
  const lines = mail.slice(start).split(/(?<=\n)/);
  return mail.slice(0, start) + lines.slice(0, lineCount).join("");
}

function listing(status: string, lines: readonly string[]): string {
  return multiLine(status, lines.map((line) => line + LINE_END).join(""));
}

/** A lone dot ends the answer, so a dot that starts a line is doubled. */
function multiLine(status: string, text: string): string {
  return `${ok(status)}${text.replace(/^\./gm, "..")}.${LINE_END}`;
}
