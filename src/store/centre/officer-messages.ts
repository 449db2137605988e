import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";

export interface OfficerMessage {
  readonly id: number;
  readonly dueAt: Stamp;
  readonly user: string;
  readonly procedure: string;
  /** The B/L or declaration that it concerns. */
  readonly reference: string;
  readonly items: Readonly<Record<string, string>>;
}

/** What the scripted customs officer has decided to send, until the clock reaches it. */
export class OfficerMessages extends Table<OfficerMessage, "id"> {
  protected readonly name = "officerMessages";

  nextDue(now: Stamp): OfficerMessage | undefined {
    return this.select("WHERE dueAt <= @now ORDER BY dueAt, id LIMIT 1", { now })[0];
  }

  cancelOn(reference: string): void {
    this.run("DELETE FROM officerMessages WHERE reference = @reference", { reference });
  }

  hasAnyOn(reference: string): boolean {
    return this.count("WHERE reference = @reference", { reference }) > 0;
  }
}
