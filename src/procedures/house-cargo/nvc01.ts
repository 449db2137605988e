import type { HouseEntry } from "../../generated/layouts.js";
import type { House } from "../../store/house-cargo/houses.js";
import { checkCargoItems } from "../common/cargo-items.js";
import { startsWithCarrierCode } from "../common/carriers.js";
import { resolveDestinations } from "../common/destinations.js";
import { type Context, defineProcedure } from "../procedure.js";
import { announceCancellation, announceHouses } from "./common/announcements.js";
import {
  checkChangeable,
  checkUnblocked,
  findOwnHouse,
  isMasterCarriedIn,
  isSettled,
} from "./common/changeable-houses.js";
import { cancelLandings, notifyLandings } from "./common/house-landings.js";
import { checkConsolidation, findOwnConsolidation, keepOffice, type Link } from "./common/linking.js";
import { describeHouse, registerHouse } from "./common/registration.js";
import { removeHouse } from "./common/sorting.js";

type Registering = Context<"NVC01">;

const [REGISTER, DELETE] = ["9", "1"];

export const registerHouses = defineProcedure(
  "NVC01",
  (context) => {
    const { processType, houses } = context.input;
    if (processType === REGISTER) register(context);
    else if (processType === DELETE) remove(context);
    else if (houses.length > 0) correct(context);
    else correctSortingArea(context);
  },
  { purge: (context, billNumber) => removeHouse(context, context.store.houses.get({ billNumber })) },
);

function register(context: Registering): void {
  const { input, refuse } = context;
  const houses = input.houses.map((entered, index) => {
    if (!startsWithCarrierCode(context, entered.houseBillNumber)) refuse("housePrefixWrong", index);
    const house = registerHouse(context, input, checkHouseItems(context, entered, index), index);
    checkTransitInTime(context, entered, index);
    return house;
  });
  announceHouses(context, input, houses);
  notifyLandings(context, houses);
}

function correct(context: Registering): void {
  const { input } = context;
  const link = checkNamedMaster(context);
  const houses = input.houses.map((entered, index) => {
    const house = findChangeable(context, entered, index);
    if (!house.transit.transitStart) checkTransitInTime(context, entered, index);
    return describeHouse(context, checkHouseItems(context, entered, index));
  });
  announceHouses(context, link, houses);
  cancelLandings(
    context,
    houses.filter(({ landing }) => !landing.temporaryLanding),
  );
  keepOffice(context, input);
  notifyLandings(context, houses);
}

function correctSortingArea(context: Registering): void {
  const { input, store, refuse } = context;
  if (!input.bondedArea) refuse("nothingToCorrect");
  const consolidation = findOwnConsolidation(context, input.masterBillNumber) ?? refuse("masterWithoutHouses");
  const former = { ...input, bondedArea: consolidation.sortingArea };
  checkConsolidation(context, former);
  const houses = store.houses.ofMaster(input.masterBillNumber);
  if (input.bondedArea !== former.bondedArea) {
    if (houses.some(({ transit }) => transit.transitStart)) refuse("areaFixedByTransit");
    if (houses.some((house) => isSettled(context, house))) refuse("sortingBegun");
    store.consolidations.update(consolidation, { sortingArea: input.bondedArea });
    announceCancellation(context, former);
  }
  keepOffice(context, input);
  announceHouses(context, input, houses);
}

function remove(context: Registering): void {
  const { input, store, refuse } = context;
  const link = checkNamedMaster(context);
  const houses = input.houses.map((entered, index) => {
    const house = findChangeable(context, entered, index);
    if (isMasterCarriedIn(context, house.masterBillNumber)) refuse("deletionTooLate", index);
    if (store.transports.ofBill(house.billNumber).length > 0) refuse("houseInTransport", index);
    return house;
  });
  announceCancellation(context, link);
  cancelLandings(context, houses);
  for (const house of houses) removeHouse(context, house);
}

/** Gives the master with its sorting area, which a correction or a deletion may leave out. */
function checkNamedMaster(context: Registering): Link {
  const { input, store } = context;
  checkConsolidation(context, input);
  return { masterBillNumber: input.masterBillNumber, bondedArea: store.consolidations.find(input)?.sortingArea ?? "" };
}

function findChangeable(context: Registering, { houseBillNumber }: HouseEntry, index: number): House {
  const house = findOwnHouse(context, houseBillNumber, index);
  checkChangeable(context, house, context.input.masterBillNumber, index);
  checkUnblocked(context, house, index);
  return house;
}

/** Gives the house with its places resolved. */
function checkHouseItems(context: Registering, entered: HouseEntry, index: number): HouseEntry {
  const { input, refuse } = context;
  checkCargoItems(context, entered, index);
  if (entered.transitStart && !entered.temporaryLanding) refuse("transitWithoutLanding", index);
  if (entered.transitStart && !input.masterBillNumber) refuse("transitWithoutMaster", index);
  return { ...entered, ...resolveDestinations(context, entered, index) };
}

function checkTransitInTime(context: Registering, { transitStart }: HouseEntry, index: number): void {
  if (transitStart && isMasterCarriedIn(context, context.input.masterBillNumber))
    context.refuse("transitTooLate", index);
}
