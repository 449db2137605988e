import { Table } from "./table.js";

/** 宛管形式: `Q` at once to the sender, `Z` later to an earlier sender, `C` to another party. */
export type Destination = "Q" | "Z" | "C";

export interface Output {
  /** Rises in the order of output. */
  readonly id: number;
  readonly journalId: number;
  readonly recipient: string;
  readonly outputCode: string;
  readonly destination: Destination;
  readonly delivered: boolean;
  readonly bytes: Buffer;
}

/** Every output, as wire bytes. Those not yet delivered are the transports' queue. */
export class Outputs extends Table<Output, "id"> {
  protected readonly name = "outputs";

  waiting(limit: number): Output[] {
    return this.select("WHERE NOT delivered ORDER BY id LIMIT @limit", { limit });
  }

  markDelivered({ id }: Pick<Output, "id">): void {
    this.run("UPDATE outputs SET delivered = TRUE WHERE id = @id", { id });
  }
}
