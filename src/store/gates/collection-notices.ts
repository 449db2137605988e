import type { Blocks } from "../../generated/layouts.js";
import { Table } from "../database/table.js";

export type CollectionNotice = Blocks["collection"] & { readonly billNumber: string; readonly notifier: string };

/** 輸入コンテナ引取予定情報 */
export class CollectionNotices extends Table<CollectionNotice, "billNumber"> {
  protected readonly name = "collectionNotices";
}
