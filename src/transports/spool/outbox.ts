import { randomUUID } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { convertWireBytes, type Encoding } from "../../encoding/encodings.js";
import { fileNameOfUser } from "../../files/file-name.js";
import { removeFile } from "../../files/trees.js";
import type { Output, Route } from "../../store/centre/outputs.js";
import type { Delivery } from "../../store/centre/spool.js";
import type { Store } from "../../store/store.js";
import { Folder } from "./folder.js";
import type { SpoolFolders } from "./tree.js";

const SEQUENCE_DIGITS = 10;
const SEQUENCE = new RegExp(`^\\d{${SEQUENCE_DIGITS}}(?=_)`);
const OUTPUTS_PER_COMMIT = 200;

/**
 * Turns the outputs and e-mails that wait into files, each exactly once. A file is staged, committed as delivered,
 * and only then renamed into sight. So the staging folder alone tells what a kill left undone, and it does not matter
 * what a client has taken from the outbox meanwhile.
 */
export class Outbox {
  readonly #folder: Folder;
  readonly #emailFolder: Folder;
  readonly #staging: Folder;
  readonly #routes: readonly Route[];
  readonly #store: Store;
  readonly #encoding: Encoding;
  /** Starts the names of this process's staging files, so that no other database can mistake them for its own. */
  readonly #run = randomUUID();
  #sequence: number;
  #mayHaveStaged = true;

  constructor(folders: SpoolFolders, store: Store, encoding: Encoding, routes: readonly Route[]) {
    this.#folder = folders.outbox;
    this.#emailFolder = folders.email;
    this.#staging = folders.staged;
    this.#routes = routes;
    this.#store = store;
    this.#encoding = encoding;
    this.#sequence = Math.max(store.spoolDeliveries.lastSequence(), highestSequence(folders));
  }

  /** Delivers all that waits. After an error, the next call carries on. */
  deliver(): void {
    if (this.#mayHaveStaged) this.#recover();
    for (;;) {
      const outputs = this.#routes.flatMap((route) => this.#store.outputs.waiting(route, OUTPUTS_PER_COMMIT));
      if (outputs.length === 0) return;
      this.#mayHaveStaged = true;
      const deliveries = outputs.map((output) => this.#stage(output));
      this.#commit(outputs, deliveries);
      for (const delivery of deliveries) this.#publish(delivery);
      this.#mayHaveStaged = false;
    }
  }

  #stage({ bytes, recipient, outputCode, emailAddress }: Output): Delivery {
    const sequence = ++this.#sequence;
    const staged = `${this.#run}-${padded(sequence)}`;
    this.#staging.write(staged, emailAddress ? bytes : convertWireBytes(bytes, this.#encoding));
    return { staged, sequence, recipient, outputCode, emailAddress };
  }

  #commit(outputs: readonly Output[], deliveries: readonly Delivery[]): void {
    const store = this.#store;
    store.transaction(() => {
      store.spoolDeliveries.removeRun(this.#run);
      for (const output of outputs) store.outputs.markDelivered(output);
      for (const delivery of deliveries) store.spoolDeliveries.put(delivery);
    });
  }

  #publish({ staged, sequence, recipient, outputCode, emailAddress }: Delivery): void {
    const folder = emailAddress ? this.#emailFolder : new Folder(this.#folder.path, fileNameOfUser(recipient));
    const name = `${padded(sequence)}_${outputCode.replace(/\W/g, "")}.${emailAddress ? "eml" : "txt"}`;
    folder.moveIn(this.#staging.pathOf(staged), folder.freeName(name));
  }

  #recover(): void {
    for (const staged of this.#staging.list()) {
      const delivery = this.#store.spoolDeliveries.find({ staged });
      if (delivery) this.#publish(delivery);
      else removeFile(this.#staging.pathOf(staged));
    }
    this.#mayHaveStaged = false;
  }
}

const padded = (sequence: number): string => String(sequence).padStart(SEQUENCE_DIGITS, "0");

/** The database may be newer than the files that are still in the outbox. */
function highestSequence({ outbox, email }: SpoolFolders): number {
  const users = readdirSync(outbox.path, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && /^[\w%]+$/.test(entry.name))
    .map(({ name }) => new Folder(outbox.path, name));
  return [...users, ...(existsSync(email.path) ? [email] : [])]
    .flatMap((folder) => folder.list())
    .reduce((highest, name) => Math.max(highest, Number(SEQUENCE.exec(name)?.[0] ?? 0)), 0);
}
