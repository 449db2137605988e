import { Table } from "./table.js";

export interface Container {
  readonly containerNumber: string;
  readonly emptyOrFull: string;
  readonly containerSize: string;
  readonly containerType: string;
}

/** コンテナ情報DB */
export class Containers extends Table<Container, "containerNumber"> {
  protected readonly name = "containers";
}
