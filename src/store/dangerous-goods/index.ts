import type { Database } from "../database/database.js";
import { CutOffs, DangerousCargoLists, DangerousGoodsDeclarations } from "./dangerous-goods.js";

export const dangerousGoodsTables = (database: Database) => ({
  dangerousGoods: new DangerousGoodsDeclarations(database),
  cutOffs: new CutOffs(database),
  dangerousCargoLists: new DangerousCargoLists(database),
});
