import { keepsCargoAt } from "../common/storage-places.js";
import { vesselNameOf } from "../common/vessels.js";
import { defineProcedure } from "../procedure.js";
import { isMasterCarriedIn } from "./common/changeable-houses.js";
import { entryOfHouse } from "./common/registration.js";

export const showHouses = defineProcedure("INV", (context) => {
  const { input, sender, store, page, refuse, send } = context;
  const { masterBillNumber, sortingArea, registrant } =
    store.consolidations.find(input) ?? refuse("masterWithoutHouses");
  if (sender.role !== "customs" && sender.code !== registrant && !keepsCargoAt(context, sortingArea)) {
    refuse("notConcerned");
  }

  const houses = page("houseList", {
    fetch: (after, limit) => store.houses.pageOfMaster(masterBillNumber, after, limit),
    keyOf: ({ billNumber }) => billNumber,
  });
  const master = store.cargo.get({ billNumber: masterBillNumber });
  send.houseList(sender.code, {
    ...master,
    masterBillNumber,
    vesselName: vesselNameOf(context, master),
    bondedArea: sortingArea,
    registrant,
    masterCarriedIn: isMasterCarriedIn(context, masterBillNumber),
    houses: houses.map((house) => ({ ...entryOfHouse(context, house), carriedIn: Boolean(house.sortedAt) })),
  });
});
