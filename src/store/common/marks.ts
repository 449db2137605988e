import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";

/** A state that customs or another procedure puts on a B/L or a container, and that later checks ask about. */
export type Mark =
  | "onHold" // 貨物差止め
  | "containerOnHold"
  | "correctionPending" // 訂正保留
  | "manualHandling" // 貨物手作業移行
  | "accident" // 事故, until DMC confirms it
  | "containerAccident"
  | "countMismatch" // 到着時の差異個数 (不突合)
  | "shipsideClearance" // 本船・ふ中扱い承認申請
  | "preliminaryDeclared" // 予備申告
  | "importDeclared" // 輸入申告等
  | "inspectionOrdered" // 輸入申告等の検査扱い
  | "examinationDone" // 輸入申告等の審査終了
  | "importPermit" // 輸入許可
  | "storageApproval" // 蔵入承認
  | "transferApproval" // 移入承認
  | "integratedApproval" // 総保入承認
  | "exhibitionApproval" // 展示等承認
  | "releaseBeforePermit" // 輸入許可前引取承認
  | "importByHand" // 輸入申告等手作業移行
  | "unaccompaniedPermit" // 別送品輸入許可
  | "storesLoading" // 外国貨物船（機）用品積込承認
  | "lossReported" // 亡失届受理
  | "destruction" // 滅却承認
  | "seizedOnSite" // 現場収容
  | "seizedByCustoms" // 税関内収容
  | "otherRemoval" // その他の搬出承認
  | "reshipmentRegistered" // 積戻貨物情報登録 (RCR)
  | "reshipmentDeclared" // 積戻し申告
  | "reshipmentPermit" // 積戻し許可
  | "exportDeclared" // 輸出申告
  | "exportPermit" // 輸出許可
  | "exportByHand" // 輸出申告等手作業移行
  | "splitParent" // 仕分親 (CHJ, SHS)
  | "mergeParent" // 仕合親 (CHU)
  | "handlingApplied" // 貨物取扱許可申請中
  | "sampleApplied" // 見本持出許可申請中
  | "samplePermitted" // 見本持出許可, until MHO confirms it
  | "contentsInspected" // 内容点検
  | "switchedToAir" // 貨物情報切替 (CHG)
  | "containerTransportApproved" // 保税運送承認 of the container itself
  | "transportDeclared"; // 保税運送申告, until the cargo arrives

export interface PlacedMark {
  /** A B/L number or a container number. */
  readonly number: string;
  readonly mark: Mark;
  readonly placedAt: Stamp;
  readonly placedBy: string;
  /** The number of the permit or declaration behind it. */
  readonly reference: string;
}

export class Marks extends Table<PlacedMark, "number" | "mark"> {
  protected readonly name = "marks";

  on(number: string): PlacedMark[] {
    return this.select("WHERE number = @number ORDER BY placedAt, mark", { number });
  }

  /** Whether a B/L or container has any of these marks. */
  has(number: string, ...marks: readonly Mark[]): boolean {
    return this.on(number).some(({ mark }) => marks.includes(mark));
  }

  /** For a B/L or container whose number is corrected. */
  move(number: string, newNumber: string): void {
    this.run("UPDATE OR REPLACE marks SET number = @newNumber WHERE number = @number", { number, newNumber });
  }
}
