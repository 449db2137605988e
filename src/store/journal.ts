import type { Stamp } from "../time/stamp.js";
import { Table } from "./table.js";

export interface JournalEntry {
  readonly id: number;
  readonly receivedAt: Stamp;
  /** Where the message came from, such as a file's name. */
  readonly origin: string;
  readonly procedure: string;
  readonly sender: string;
  readonly accepted: boolean;
  /** The code in the first slot. */
  readonly resultCode: string;
  /** One line for each error or warning. */
  readonly reasons: readonly string[];
  /** The kind of fault that a rule ordered for it, if any. */
  readonly fault: string;
  /** As text, with CRLF line ends and its passwords masked. */
  readonly message: string;
}

/** Every message that the centre has answered. */
export class Journal extends Table<JournalEntry, "id"> {
  protected readonly name = "journal";
}
