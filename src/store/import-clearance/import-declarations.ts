import type { ImportDocument, ImportParticulars, RatesOfExchange, TaxTotals } from "../../generated/layouts.js";
import type { Day } from "../../time/stamp.js";
import { type Declaration, Declarations } from "../common/declarations.js";

export type AssessedLine = Pick<
  ImportDocument["lines"][number],
  "mergedInto" | "customsValue" | "dutyBase" | "dutyRate" | "duty" | "taxes"
>;

/** Amounts are whole yen. */
export interface ImportAssessment extends TaxTotals, RatesOfExchange {
  readonly lines: readonly AssessedLine[];
  /** Every rate that was used, to tell whether one has changed since. */
  readonly rates: string;
}

/** Blank until tax falls due. */
export type Payment = "" | "due" | "debitFailed" | "securityLow" | "secured" | "paid";

/** One that was registered in the table of 0.1.0 has no lines. */
export interface ImportDeclaration extends Declaration<ImportParticulars, ImportAssessment> {
  /** The first of its B/Ls or AWBs. */
  readonly billNumber: string;
  /** With its country code. */
  readonly dischargePort: string;
  readonly commonNumber: string;
  readonly listedOn: Day;
  readonly wasPreliminary: boolean;
  /** Condition U or G lets it be made and permitted before the carry-in. */
  readonly precedesCargo: boolean;
  readonly payment: Payment;
  readonly failedDrawings: number;
}

/** A blank member does not narrow the list. */
export interface DeclarationFilter {
  readonly day: Day;
  readonly customsOffice: string;
  readonly user: string;
  readonly status: string;
}

/** 輸入申告DB */
export class ImportDeclarations extends Declarations<ImportDeclaration> {
  protected readonly name = "importDeclarations";

  withCommonNumber(commonNumber: string): ImportDeclaration | undefined {
    return this.select("WHERE commonNumber = @commonNumber", { commonNumber })[0];
  }

  pageOfDay(filter: DeclarationFilter, after: string, limit: number): ImportDeclaration[] {
    const clause = `WHERE listedOn = @day AND declarationNumber > @after
      AND @customsOffice IN ('', customsOffice) AND @user IN ('', registrant, declarant) AND @status IN ('', status)
      ORDER BY declarationNumber LIMIT @limit`;
    return this.select(clause, { ...filter, after, limit });
  }
}

export function billNumbersOf({ billNumber, particulars }: ImportDeclaration): readonly string[] {
  return particulars.billNumbers ?? [billNumber];
}
