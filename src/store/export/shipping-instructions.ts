import type { Blocks } from "../../generated/layouts.js";
import { Table } from "../database/table.js";

export interface ShippingInstruction {
  /** N-S/I番号 */
  readonly instructionNumber: string;
  readonly registrant: string;
  readonly text: Blocks["shippingInstruction"];
}

/** 船積指図書(S/I)情報DB */
export class ShippingInstructions extends Table<ShippingInstruction, "instructionNumber"> {
  protected readonly name = "shippingInstructions";
}
