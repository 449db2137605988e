import type { House } from "../../../store/house-cargo/houses.js";
import { checkUnmarked } from "../../common/marks.js";
import { takesPart } from "../../common/storage-places.js";
import type { Checking, Services } from "../../procedure.js";
import { isUnderCustoms } from "./linking.js";

const BLOCKING_MARKS = ["onHold", "manualHandling", "correctionPending"] as const;

export function findOwnHouse(
  { sender, store, refuse }: Checking<"houseUnknown" | "otherHouseRegistrant">,
  billNumber: string,
  index: number,
): House {
  const house = store.houses.find({ billNumber }) ?? refuse("houseUnknown", index);
  return house.registrant === sender.code ? house : refuse("otherHouseRegistrant", index);
}

/** What keeps NVC01 and NVC02 from a house, though NVC11 recalls it. */
export function checkUnblocked(
  context: Checking<(typeof BLOCKING_MARKS)[number]>,
  { billNumber }: House,
  index: number,
): void {
  checkUnmarked(context, billNumber, BLOCKING_MARKS, index);
}

/** NVC11 4(3)(b)② to ④: the house is named with its own master, and is still in its registrant's hands. */
export function checkChangeable(
  context: Checking<"houseNeedsItsMaster" | "houseOfOtherMaster" | "houseSettled">,
  house: House,
  masterBillNumber: string,
  index: number,
): void {
  if (house.masterBillNumber && !masterBillNumber) context.refuse("houseNeedsItsMaster", index);
  checkUnsettledBelow(context, house, masterBillNumber, index);
}

export function checkUnsettledBelow(
  context: Checking<"houseOfOtherMaster" | "houseSettled">,
  house: House,
  masterBillNumber: string,
  index: number,
): void {
  if (house.masterBillNumber !== masterBillNumber) context.refuse("houseOfOtherMaster", index);
  if (isSettled(context, house)) context.refuse("houseSettled", index);
}

/** Nobody confirms sorting outside the system, so there SAT or a declaration takes its place. */
export function isSettled(context: Services, house: House): boolean {
  if (house.sortedAt) return true;
  const consolidation = context.store.consolidations.find(house);
  if (!consolidation || takesPart(context, consolidation.sortingArea)) return false;
  return isMasterCarriedIn(context, house.masterBillNumber) || isUnderCustoms(context, house.billNumber);
}

/** Whether a master has reached the area that sorts its houses. */
export function isMasterCarriedIn({ store }: Services, masterBillNumber: string): boolean {
  const consolidation = store.consolidations.find({ masterBillNumber });
  if (!consolidation) return false;
  const { sortingArea, sortedAt } = consolidation;
  return Boolean(sortedAt) || store.cargo.get({ billNumber: masterBillNumber }).storedAt === sortingArea;
}
