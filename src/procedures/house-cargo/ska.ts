import type { AdvisedHouse } from "../../generated/layouts.js";
import { fitsWildcard } from "../../registry/matching.js";
import { checkYenAmounts } from "../common/cargo-items.js";
import { startsWithCarrierCode } from "../common/carriers.js";
import { placeNamesOf } from "../common/destinations.js";
import { type Context, defineProcedure } from "../procedure.js";
import { announceHouses } from "./common/announcements.js";
import { MAX_HOUSES } from "./common/linking.js";
import { registerHouse } from "./common/registration.js";

const OPTIONAL_ITEMS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] as const;

export const registerHouseAdvances = defineProcedure("SKA", (context) => {
  const { input, sender, now, store, refuse, warn, send } = context;
  if (!sender.houseAdvances) refuse("notQualified");
  const lines = [...input.houses.entries()];
  for (const [index, house] of lines) {
    checkYenAmounts(context, house, index);
    checkOptionalItems(context, house, index);
  }
  for (const [index, house] of lines) if (store.houseAdvances.find(house)) refuse("houseAdvised", index);
  if (input.parentBillNumber) checkParent(context);
  for (const [index, { platform }] of lines) if (platform) checkPlatform(context, platform, index);

  const receiptNumber = store.counters.issue("houseAdvance");
  const receipt = { ...input, receiptNumber, registrant: sender.code, registeredAt: now };
  for (const house of input.houses) store.houseAdvances.insert({ ...receipt, ...house, text: house });
  send.advanceRegistered(input.declarant, receipt);
  if (input.registerCargo) {
    warn("internalProcessing");
    registerCargo(context, receiptNumber);
  }
  return { receiptNumber };
});

/** 7(1) */
function checkOptionalItems({ sender, refuse }: Context<"SKA">, house: AdvisedHouse, index: number): void {
  for (const number of OPTIONAL_ITEMS) {
    const { required, digits, allowed } = sender.optionalItems[number] ?? {};
    const value = house[`item${number}`];
    const isListed = allowed?.some((pattern) => fitsWildcard(pattern, value)) ?? true;
    const isWrong = value ? !isListed || (digits && /\D/.test(value)) : required;
    if (isWrong) refuse(`item${number}Wrong`, index);
  }
}

/** 4(5) */
function checkParent({ input, store, refuse }: Context<"SKA">): void {
  const billNumber = input.parentBillNumber;
  const areGrandchildren = billNumber !== input.masterBillNumber;
  if (areGrandchildren && !store.houses.find({ billNumber })?.sortedAt) refuse("parentNotCarriedIn");
  if (store.houses.ofMaster(billNumber).length + input.houses.length > MAX_HOUSES) refuse("tooManyHouses");
}

/** 4(6) */
function checkPlatform({ today, registry, refuse }: Context<"SKA">, code: string, index: number): void {
  const { from, until } = registry.platforms.get(code) ?? refuse("platformUnknown", index);
  if (today < from || today > until) refuse("platformOutOfPeriod", index);
}

/** 5(6) to (8) */
function registerCargo(context: Context<"SKA">, receiptNumber: string): void {
  const { input, sender, store, attempt, refuse, send } = context;
  const link = { masterBillNumber: input.parentBillNumber, bondedArea: input.bondedArea };
  const outcomes = input.houses.map((house, index) => ({
    houseBillNumber: house.houseBillNumber,
    ...attempt(() => {
      if (!startsWithCarrierCode(context, house.houseBillNumber)) refuse("housePrefixWrong", index);
      registerHouse(context, link, { ...house, ...placeNamesOf(context, house) }, index);
    }, house.houseBillNumber),
  }));
  const houses = outcomes.flatMap(({ succeeded, houseBillNumber: billNumber }) =>
    succeeded ? store.houses.get({ billNumber }) : [],
  );
  announceHouses(context, link, houses);
  send.registrationErrors(sender.code, {
    ...input,
    receiptNumber,
    errors: outcomes.filter(({ succeeded }) => !succeeded),
  });
}
