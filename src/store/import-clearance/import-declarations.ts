import { Table } from "../database/table.js";

/** What IDA registered. How far it has come shows in its B/L's marks and automatic starts. */
export interface ImportDeclaration {
  readonly declarationNumber: string;
  readonly kind: string;
  readonly declarant: string;
  readonly billNumber: string;
  readonly bondedArea: string;
  readonly dischargePort: string;
}

/** 輸入申告DB */
export class ImportDeclarations extends Table<ImportDeclaration, "declarationNumber"> {
  protected readonly name = "importDeclarations";
}
