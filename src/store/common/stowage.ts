import { SLICE, type Slice, Table } from "../database/table.js";

export interface Stowed {
  readonly billNumber: string;
  readonly containerNumber: string;
  /** It has been taken out (デバンニング), or the container has gone on to another voyage. */
  readonly unpacked: boolean;
}

/** Which B/Ls are, or were, in which containers. */
export class Stowage extends Table<Stowed, "billNumber" | "containerNumber"> {
  protected readonly name = "stowage";

  /** The containers that a B/L came in. */
  containersOf(billNumber: string): string[] {
    return this.ofBill(billNumber).map(({ containerNumber }) => containerNumber);
  }

  /** The containers that it is still in. */
  containersHolding(billNumber: string): string[] {
    return this.ofBill(billNumber).flatMap(({ containerNumber, unpacked }) => (unpacked ? [] : containerNumber));
  }

  /** The B/Ls that are in a container now. */
  billsIn(containerNumber: string): string[] {
    const clause = "WHERE containerNumber = @containerNumber AND unpacked = FALSE ORDER BY billNumber";
    return this.select(clause, { containerNumber }).map(({ billNumber }) => billNumber);
  }

  ofBill(billNumber: string): Stowed[] {
    return this.select("WHERE billNumber = @billNumber ORDER BY containerNumber", { billNumber });
  }

  /** The B/Ls that are in a container, and then those that were. */
  ofContainer(containerNumber: string, slice: Slice): Stowed[] {
    const clause = `WHERE containerNumber = @containerNumber ORDER BY unpacked, billNumber ${SLICE}`;
    return this.select(clause, { containerNumber, ...slice });
  }

  countOfContainer(containerNumber: string): number {
    return this.count("WHERE containerNumber = @containerNumber", { containerNumber });
  }
}
