import type { Blocks } from "../../generated/layouts.js";
import { equalities, Table } from "../database/table.js";

export type DepartingVoyage = Blocks["departingVoyage"];
export const DEPARTING_VOYAGE = ["carrier", "vessel", "voyage", "loadingPort"] as const;

export type DangerousGoods = Blocks["dangerousGoodsState"] & Blocks["dangerousGoods"];

/** 危険物明細情報DB */
export class DangerousGoodsDeclarations extends Table<DangerousGoods, "dangerousGoodsNumber"> {
  protected readonly name = "dangerousGoods";

  onVoyage(voyage: DepartingVoyage): DangerousGoods[] {
    return this.select(`WHERE ${equalities(DEPARTING_VOYAGE)} ORDER BY dangerousGoodsNumber`, voyage);
  }
}

export type CutOff = DepartingVoyage & Blocks["cutOffTime"] & { readonly setter: string };

/** 登録受付締切日時 */
export class CutOffs extends Table<CutOff, keyof DepartingVoyage> {
  protected readonly name = "cutOffs";
}

export type DangerousCargoList = DepartingVoyage & {
  readonly lister: string;
  readonly declarations: readonly string[];
};

/** 危険物積荷一覧情報DB */
export class DangerousCargoLists extends Table<DangerousCargoList, keyof DepartingVoyage | "lister"> {
  protected readonly name = "dangerousCargoLists";
}
