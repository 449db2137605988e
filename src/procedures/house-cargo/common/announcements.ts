import type { House } from "../../../store/house-cargo/houses.js";
import type { Sending, Services } from "../../procedure.js";
import type { Link } from "./linking.js";
import { entryOfHouse } from "./registration.js";

/** ハウスB/L貨物登録情報 */
export function announceHouses(
  context: Sending<{ housesRegistered: "SAS071" }>,
  link: Link,
  houses: readonly House[],
): void {
  if (houses.length === 0) return;
  const rows = houses.map((house) => {
    const entry = entryOfHouse(context, house);
    return { ...entry, consigneeCode: entry.consignee.code, consigneeName: entry.consignee.name };
  });
  context.send.housesRegistered(concernedWith(context, link), {
    ...link,
    registrant: context.sender.code,
    houses: rows,
  });
}

/** ハウスB/L貨物取消情報 */
export function announceCancellation(context: Sending<{ housesCancelled: "SAS073" }>, link: Link): void {
  context.send.housesCancelled(concernedWith(context, link), { ...link, registrant: context.sender.code });
}

function concernedWith({ sender, registry }: Services, { bondedArea }: Link): (string | undefined)[] {
  return [sender.code, registry.bondedAreas.get(bondedArea)?.manager];
}
