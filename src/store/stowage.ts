import { Table } from "./table.js";

interface Stowed {
  readonly billNumber: string;
  readonly containerNumber: string;
}

/** Which B/Ls are in which containers. */
export class Stowage extends Table<Stowed, keyof Stowed> {
  protected readonly name = "stowage";

  containersOf(billNumber: string): string[] {
    const rows = this.select("WHERE billNumber = @billNumber ORDER BY containerNumber", { billNumber });
    return rows.map(({ containerNumber }) => containerNumber);
  }
}
