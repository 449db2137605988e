import { Table } from "../database/table.js";
import type { AwbKey } from "./awbs.js";

/** A state of air cargo that later checks ask about. */
export type AirMark =
  | "temporaryLanding" // 仮陸揚貨物
  | "changingAircraft" // 機移し貨物
  | "master" // MAWB of export cargo
  | "housesConfirmed" // MAWB after HPK
  | "over" // 不突合（オーバー）
  | "splitParent" // 仕分け親
  | "splitShipmentParent" // スプリット情報仕分けの仕分け親
  | "inUld"
  | "accident" // 税関届出を要する事故
  | "accidentConfirmed" // 事故確認
  | "importDeclared" // 輸入申告等
  | "clearsOnArrival" // S申告, with its 通関予定蔵置場所
  | "importPermit" // any 許可・承認 of PAI
  | "releaseBeforePermit" // 輸入許可前引取承認
  | "storageApproval" // 蔵入承認
  | "transferApproval" // 移入承認
  | "integratedApproval" // 総保入承認
  | "exhibitionApproval" // 展示等承認
  | "exportDeclared" // 輸出申告, 積戻し申告
  | "exportPermit" // 輸出許可, 積戻し許可
  | "handlingApplied" // 貨物取扱許可申請中
  | "sampleApplied" // 見本持出許可申請中
  | "beingHandled" // 貨物取扱中
  | "disposal" // 廃棄届受理
  | "destruction" // 滅却承認
  | "lossReported" // 亡失届受理
  | "transportByHand" // 保税運送承認 by PCH
  | "seizedByCustoms" // 税関内収容
  | "seizedOnSite" // 現場収容
  | "onHold" // 貨物の移動差止, 貨物差止め
  | "manualHandling" // 貨物手作業移行
  | "deletionAccepted" // 登録情報削除容認
  | "aircraftStores" // 外貨機用品積込承認（個別）
  | "shipStores" // 外貨船用品積込承認
  | "unaccompaniedPermit" // 別送品輸入許可
  | "correctionPending" // 訂正承認保留
  | "onTheRoad" // 搬出済・未搬入, with the place that it left
  | "loaded" // 搭載完了
  | "declaredFromSea" // 保税運送申告 of sea-to-air cargo, which outlasts its arrival
  | "switchConfirmed"; // CHH

interface PlacedAirMark extends AwbKey {
  readonly mark: AirMark;
  /** Blank unless the mark is about a place. */
  readonly area: string;
}

export class AirMarks extends Table<PlacedAirMark, keyof AwbKey | "mark"> {
  protected readonly name = "airMarks";

  on({ side, awbNumber }: AwbKey): PlacedAirMark[] {
    return this.select("WHERE side = @side AND awbNumber = @awbNumber ORDER BY mark", { side, awbNumber });
  }
}
