import type { HouseEntry } from "../../../generated/layouts.js";
import type { House } from "../../../store/house-cargo/houses.js";
import { isOnlyAppliedFor } from "../../common/storage-places.js";
import { transitOf } from "../../common/waiting-transports.js";
import type { Checking, Draft, Services } from "../../procedure.js";
import { awaitMaster, type Link, type LinkRule, linkHouse } from "./linking.js";

type Entered = Draft<HouseEntry> & { readonly houseBillNumber: string };

/** Checks one new house against the cargo records, and registers it. `index` is its place in the message. */
export function registerHouse(
  context: Checking<LinkRule | "houseIsItsMaster" | "houseRegistered">,
  link: Link,
  entered: Entered,
  index: number,
): House {
  const { sender, now, store, refuse } = context;
  const billNumber = entered.houseBillNumber;
  if (billNumber === link.masterBillNumber) refuse("houseIsItsMaster", index);
  const known = store.cargo.find({ billNumber });
  const isTaken =
    known &&
    (known.kind !== "expected" ||
      isOnlyAppliedFor(known) ||
      store.consolidations.find({ masterBillNumber: billNumber }));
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

/** A house as its registrant would send it now. */
export function entryOfHouse({ store, pick }: Services, house: House): HouseEntry {
  const cargo = store.cargo.get(house);
  const houseBillNumber = house.billNumber;
  return pick("houseEntry", { ...cargo.text, ...cargo, ...house.landing, ...house.transit, houseBillNumber });
}
