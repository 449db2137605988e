import { Table } from "../database/table.js";

interface Declared {
  readonly billNumber: string;
  readonly specialCargo: string;
  readonly value: string;
  readonly valueCurrency: string;
}

/** What the carrier had declared of the items that MFA writes over, so that a cancellation can bring it back. */
export class DeclaredDetails extends Table<Declared, "billNumber"> {
  protected readonly name = "declaredDetails";
}
