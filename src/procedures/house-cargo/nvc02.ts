import type { House } from "../../store/house-cargo/houses.js";
import { type Context, defineProcedure } from "../procedure.js";
import { announceCancellation, announceHouses } from "./common/announcements.js";
import { checkUnblocked, checkUnsettledBelow, findOwnHouse } from "./common/changeable-houses.js";
import { cancelLandings, notifyLandings } from "./common/house-landings.js";
import { awaitMaster, checkConsolidation, linkHouse } from "./common/linking.js";
import { dropIfWithoutHouses } from "./common/sorting.js";

const LINK = "2";

export const linkHouses = defineProcedure("NVC02", (context) => {
  const { input } = context;
  const houses = input.houses.map(({ houseBillNumber }, index) => {
    const house = findOwnHouse(context, houseBillNumber, index);
    checkUnblocked(context, house, index);
    return house;
  });
  if (input.processType === LINK) link(context, houses);
  else unlink(context, houses);
});

function link(context: Context<"NVC02">, houses: readonly House[]): void {
  const { input, refuse } = context;
  const linked = houses.map((house, index) => {
    if (house.billNumber === input.masterBillNumber) refuse("houseIsItsMaster", index);
    if (house.masterBillNumber) refuse("houseLinked", index);
    return linkHouse(context, input, house);
  });
  announceHouses(context, input, linked);
  notifyLandings(context, linked);
}

function unlink(context: Context<"NVC02">, houses: readonly House[]): void {
  const { input, store, refuse } = context;
  checkConsolidation(context, input);
  for (const [index, house] of houses.entries()) {
    checkUnsettledBelow(context, house, input.masterBillNumber, index);
    if (house.transit.transitStart) refuse("transitWithoutMaster", index);
  }

  announceCancellation(context, input);
  cancelLandings(context, houses);
  for (const house of houses) awaitMaster(context, store.houses.update(house, { masterBillNumber: "" }));
  dropIfWithoutHouses(context, input.masterBillNumber);
}
