import type { Consolidation } from "../../../store/house-cargo/consolidations.js";
import type { House } from "../../../store/house-cargo/houses.js";
import { addDays } from "../../../time/stamp.js";
import { RELEASING_MARKS } from "../../common/marks.js";
import { isOnlyAppliedFor } from "../../common/storage-places.js";
import type { Checking, Services } from "../../procedure.js";
import { isSortedMaster, purgeOf } from "./sorting.js";

export const MAX_HOUSES = 99;
const DAYS_TO_LINK = 20;

/** A master and the area that is to sort its houses. Both are blank for houses that have no master yet. */
export interface Link {
  readonly masterBillNumber: string;
  readonly bondedArea: string;
  readonly customsOffice?: string;
}

export type LinkRule =
  | "otherMasterRegistrant"
  | "masterUnsortedHouse"
  | "masterEnded"
  | "masterOutOfBond"
  | "masterNotReady"
  | "sortingAreaDiffers"
  | "tooManyHouses";

/** 関連付け. A master that is on no manifest yet gets a record that holds its place. */
export function linkHouse(context: Checking<LinkRule>, link: Link, house: House): House {
  const { sender, store, refuse } = context;
  const { masterBillNumber, bondedArea } = link;
  checkConsolidation(context, link);
  const master =
    store.cargo.find({ billNumber: masterBillNumber }) ??
    store.cargo.insert({ billNumber: masterBillNumber, origin: "NVC01" });
  if (store.houses.find(master)?.sortedAt === "") refuse("masterUnsortedHouse");
  if (master.kind === "export" || isUnderCustoms(context, masterBillNumber)) refuse("masterOutOfBond");
  if (isOnlyAppliedFor(master) || store.marks.has(masterBillNumber, "correctionPending")) refuse("masterNotReady");
  if (store.houses.ofMaster(masterBillNumber).length >= MAX_HOUSES) refuse("tooManyHouses");

  store.consolidations.save({ masterBillNumber, sortingArea: bondedArea, registrant: sender.code });
  keepOffice(context, link);
  store.tasks.cancel(purgeOf(house));
  return store.houses.update(house, { masterBillNumber });
}

/** The sender may change this master's houses, and has named their sorting area if any. */
export function checkConsolidation(
  context: Checking<"otherMasterRegistrant" | "masterEnded" | "sortingAreaDiffers">,
  { masterBillNumber, bondedArea }: Link,
): void {
  const { store, refuse } = context;
  const consolidation = findOwnConsolidation(context, masterBillNumber);
  const hasEnded =
    store.cargo.find({ billNumber: masterBillNumber })?.deleted || isSortedMaster(context, masterBillNumber);
  if (hasEnded) refuse("masterEnded");
  if (consolidation && bondedArea && bondedArea !== consolidation.sortingArea) refuse("sortingAreaDiffers");
}

export function findOwnConsolidation(
  { sender, store, refuse }: Checking<"otherMasterRegistrant">,
  masterBillNumber: string,
): Consolidation | undefined {
  const consolidation = store.consolidations.find({ masterBillNumber });
  return consolidation && consolidation.registrant !== sender.code ? refuse("otherMasterRegistrant") : consolidation;
}

/** The office for notices of temporary landing stays until another is named. */
export function keepOffice({ store }: Services, { masterBillNumber, customsOffice }: Link): void {
  if (customsOffice) store.consolidations.update({ masterBillNumber }, { customsOffice });
}

export function isUnderCustoms({ store }: Services, billNumber: string): boolean {
  return store.marks.has(billNumber, "importDeclared", ...RELEASING_MARKS);
}

/** A house that gets no master is removed after some days, of which today is the first. */
export function awaitMaster({ sender, today, store }: Services, house: House): void {
  store.tasks.schedule({ ...purgeOf(house), user: sender.code, dueAt: `${addDays(today, DAYS_TO_LINK)}0000` });
}
