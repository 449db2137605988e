import type { Blocks } from "../../generated/layouts.js";
import { Table } from "../database/table.js";

/** What only export cargo has. Its description, its totals and its planned voyage are in its cargo record. */
export interface ExportLot extends Readonly<Blocks["exportParties"] & Blocks["carryInPlan"]> {
  /** Its export control number. */
  readonly billNumber: string;
  /** Blank for a lot that anyone may correct, since its registrant is not known. */
  readonly registrant: string;
  readonly instructionNumber: string;
  /** The import cargo that RCR has turned into this lot. */
  readonly importBillNumber: string;
  readonly bookingNumber: string;
  readonly departureDate: string;
  /** The bonded area that its declaration names. */
  readonly declaredIn: string;
  readonly declaredHsCode: string;
  /** The declarant, if it is to be told that the lot has been loaded (要船積確認). */
  readonly confirmTo: string;
}

const BLANK: Omit<ExportLot, "billNumber"> = {
  registrant: "",
  instructionNumber: "",
  importBillNumber: "",
  exporterCode: "",
  exporterName: "",
  declarant: "",
  bookingNumber: "",
  departureDate: "",
  plannedCarryInDate: "",
  plannedAreas: [],
  declaredIn: "",
  declaredHsCode: "",
  confirmTo: "",
};

export class ExportLots extends Table<ExportLot, "billNumber"> {
  protected readonly name = "exportLots";

  /** Export cargo has no row until something is known of it. */
  of(billNumber: string): ExportLot {
    return this.find({ billNumber }) ?? { ...BLANK, billNumber };
  }

  ofInstruction(instructionNumber: string): ExportLot[] {
    // The inequality lets SQLite use the partial index.
    return this.select("WHERE instructionNumber = @instructionNumber AND instructionNumber <> ''", {
      instructionNumber,
    });
  }
}
