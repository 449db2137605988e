import type { ExportParticulars, RatesOfExchange } from "../../generated/layouts.js";
import { type Declaration, Declarations } from "../common/declarations.js";

export interface ExportAssessment extends RatesOfExchange {
  /** Each line's FOB value in yen. There are none if no price was given. */
  readonly values: readonly string[];
}

/** Once it is permitted, its `change` is one to the permit (許可内容変更). */
export interface ExportDeclaration extends Declaration<ExportParticulars, ExportAssessment> {
  /** The export control number, or by air the AWB number. */
  readonly cargoNumber: string;
  /** It was made before the carry-in, and 1CE has not passed it yet. */
  readonly awaitsCargo: boolean;
  readonly changeAwaitsApproval: boolean;
}

/** 輸出申告DB */
export class ExportDeclarations extends Declarations<ExportDeclaration> {
  protected readonly name = "exportDeclarations";

  ofCargo(system: Declaration["system"], cargoNumber: string): ExportDeclaration[] {
    return this.select("WHERE cargoNumber = @cargoNumber AND system = @system", { system, cargoNumber });
  }
}
