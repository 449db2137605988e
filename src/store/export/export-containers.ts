import { Table } from "../database/table.js";

/** What only an export container has. */
export interface ExportContainer {
  readonly containerNumber: string;
  /** Blank for one that came to the yard empty. */
  readonly vanningPlace: string;
  readonly vanner: string;
  /** The voyage that the yard expects to load it on. The vessel is in the container's record. */
  readonly voyage: string;
}

export class ExportContainers extends Table<ExportContainer, "containerNumber"> {
  protected readonly name = "exportContainers";
}
