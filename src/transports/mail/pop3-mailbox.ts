import { randomUUID } from "node:crypto";
import type { Centre } from "../../centre/centre.js";
import type { Output } from "../../store/centre/outputs.js";
import { mailOf, mailSizer, subjectSpan } from "./format.js";

export interface Mail {
  /** From 1, and fixed for the session. */
  readonly number: number;
  readonly outputId: number;
  readonly uid: string;
  readonly octets: number;
}

/** The outputs that waited for a user at login, and which of them the session has marked as deleted. */
export class Mailbox {
  readonly user: string;
  readonly #centre: Centre;
  readonly #mails: readonly Mail[];
  readonly #marked = new Set<Mail>();

  constructor(centre: Centre, user: string) {
    this.user = user;
    this.#centre = centre;
    const { store } = centre;
    const sizeOf = mailSizer(centre, user);
    this.#mails = store.transaction(() => {
      store.outputs.expire(centre.clock.now(), user);
      return store.outputs.mailsOf(user, subjectSpan(centre.layouts)).map((mail, index) => ({
        number: index + 1,
        outputId: mail.id,
        uid: mail.mailboxUid || store.outputs.update(mail, { mailboxUid: randomUUID() }).mailboxUid,
        octets: sizeOf(mail),
      }));
    });
  }

  list(): Mail[] {
    return this.#mails.filter((mail) => !this.#marked.has(mail));
  }

  find(number: number): Mail | undefined {
    const mail = this.#mails[number - 1];
    return mail && !this.#marked.has(mail) ? mail : undefined;
  }

  read(mail: Mail): Buffer | undefined {
    const output = this.#outputOf(mail);
    return output && mailOf(this.#centre, output);
  }

  mark(mail: Mail): void {
    this.#marked.add(mail);
  }

  unmarkAll(): void {
    this.#marked.clear();
  }

  /** Deletes all that is marked, or nothing if the storage fails. */
  deleteMarked(): void {
    const { store } = this.#centre;
    store.transaction(() => {
      for (const mail of this.#marked) {
        const output = this.#outputOf(mail);
        if (output) store.outputs.markDelivered(output);
      }
    });
  }

  /** After a reset or a restore, the ID may be that of another output, even another user's. */
  #outputOf({ outputId, uid }: Mail): Output | undefined {
    const output = this.#centre.store.outputs.find({ id: outputId });
    return output?.mailboxUid === uid ? output : undefined;
  }
}
