import { Table } from "../database/table.js";

interface ClaimProgress {
  readonly batch: string;
  readonly name: string;
  /** How many of the file's messages have taken effect. */
  readonly answered: number;
}

/** How far the spool has come in each file that it has taken from the inbox. */
export class SpoolClaims extends Table<ClaimProgress, "batch" | "name"> {
  protected readonly name = "spoolClaims";

  put(progress: ClaimProgress): void {
    this.run("REPLACE INTO spoolClaims VALUES (@batch, @name, @answered)", progress);
  }

  removeBatch(batch: string): void {
    this.run("DELETE FROM spoolClaims WHERE batch = @batch", { batch });
  }
}

export interface FollowUp {
  /** In `processed/`. */
  readonly name: string;
  readonly answered: number;
  /** The size and digest of the bytes that were answered. */
  readonly size: number;
  readonly digest: string;
  /** The host's time, in milliseconds. */
  readonly keptAt: number;
  readonly dueAt: number;
}

/** Processed files to which a writer may yet add. */
export class SpoolFollowUps extends Table<FollowUp, "name"> {
  protected readonly name = "spoolFollowUps";

  put(followUp: FollowUp): void {
    this.run("REPLACE INTO spoolFollowUps VALUES (@name, @answered, @size, @digest, @keptAt, @dueAt)", followUp);
  }

  due(now: number, limit: number): FollowUp[] {
    return this.select("WHERE dueAt <= @now ORDER BY dueAt LIMIT @limit", { now, limit });
  }

  makeAllDue(): void {
    this.run("UPDATE spoolFollowUps SET dueAt = 0");
  }
}

export interface Delivery {
  /** The name of the staging file. */
  readonly staged: string;
  readonly sequence: number;
  readonly recipient: string;
  readonly outputCode: string;
  /** Filled for an e-mail. */
  readonly emailAddress: string;
}

/** The staging files that are whole and belong in the outbox. The latest stay, and carry the sequence on. */
export class SpoolDeliveries extends Table<Delivery, "staged"> {
  protected readonly name = "spoolDeliveries";

  put(delivery: Delivery): void {
    this.run(
      "INSERT INTO spoolDeliveries VALUES (@staged, @sequence, @recipient, @outputCode, @emailAddress)",
      delivery,
    );
  }

  lastSequence(): number {
    return this.select("ORDER BY sequence DESC LIMIT 1")[0]?.sequence ?? 0;
  }

  /** Those of another spool stay: it may have been killed before it had moved them. */
  removeRun(run: string): void {
    this.run("DELETE FROM spoolDeliveries WHERE staged BETWEEN @run AND @run || '~'", { run });
  }
}
