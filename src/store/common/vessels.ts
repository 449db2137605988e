import { Table } from "../database/table.js";

export interface Vessel {
  readonly vessel: string;
  readonly name: string;
  readonly nationality: string;
  /** The carrier code of 船舶運航者. */
  readonly operator: string;
}

/** 船舶DB: the vessels that VBX has registered. */
export class Vessels extends Table<Vessel, "vessel"> {
  protected readonly name = "vessels";
}
