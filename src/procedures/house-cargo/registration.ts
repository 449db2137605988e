import type { HouseEntry } from "../../generated/layouts.js";
import type { Consolidation } from "../../store/consolidations.js";
import type { House } from "../../store/houses.js";
import { addDays } from "../../time/stamp.js";
import type { Checking, Draft, Sending, Services } from "../procedure.js";
import { RELEASING_MARKS } from "../shared/marks.js";
import { isSortedMaster, purgeOf, transitOf } from "./sorting.js";

export const MAX_HOUSES = 99;
const DAYS_TO_LINK = 20;

/** A master and the area that is to sort its houses. Both are blank for houses that have no master yet. */
export interface Link {
  readonly masterBillNumber: string;
  readonly bondedArea: string;
  readonly customsOffice?: string;
}

type LinkRule =
  | "otherMasterRegistrant"
  | "masterUnsortedHouse"
  | "masterEnded"
  | "masterOutOfBond"
  | "sortingAreaDiffers"
  | "tooManyHouses";

type Entered = Draft<HouseEntry> & { readonly houseBillNumber: string };

/** Checks one new house against the cargo records, and registers it. `index` is its place in the message. */
export function registerHouse(
  context: Checking<LinkRule | "houseIsItsMaster" | "houseRegistered">,
  link: Link,
  entered: Entered,
  index?: number,
): House {
  const { sender, now, store, refuse } = context;
  const billNumber = entered.houseBillNumber;
  if (billNumber === link.masterBillNumber) refuse("houseIsItsMaster", index);
  const known = store.cargo.find({ billNumber });
  const isTaken = known && (known.kind !== "expected" || store.consolidations.find({ masterBillNumber: billNumber }));
  if (isTaken) refuse("houseRegistered", index);

  store.cargo.save({ billNumber, origin: "NVC01" });
  store.houses.insert({ billNumber, registrant: sender.code, registeredAt: now });
  const house = describeHouse(context, entered);
  if (link.masterBillNumber) return linkHouse(context, link, house);
  awaitMaster(context, house);
  return house;
}

/** Writes what was entered over a house. A transit waits for the house to be sorted, and OLC then declares it. */
export function describeHouse({ sender, store, pick }: Services, entered: Entered): House {
  const entry = pick("houseEntry", entered);
  const billNumber = entry.houseBillNumber;
  const kind = entry.temporaryLanding ? "temporaryLanding" : "import";
  store.cargo.update({ billNumber }, { ...entry, kind, text: pick("cargoText", entry) });
  const house = store.houses.update(
    { billNumber },
    { landing: pick("landing", entry), transit: pick("transit", entry) },
  );

  store.automaticStarts.cancel(transitOf(house));
  if (entry.transitStart)
    store.automaticStarts.insert({ ...transitOf(house), billNumber, user: sender.code, moment: "I" });
  return house;
}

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

/** A house as its registrant would send it now. */
export function entryOfHouse({ store, pick }: Services, house: House): HouseEntry {
  const cargo = store.cargo.get(house);
  const houseBillNumber = house.billNumber;
  return pick("houseEntry", { ...cargo.text, ...cargo, ...house.landing, ...house.transit, houseBillNumber });
}
