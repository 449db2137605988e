import type { Filing } from "../../../store/advance-filing/filings.js";
import { startsWithCarrierCode } from "../../common/carriers.js";
import { isFilerOrNotified } from "../../common/filers.js";
import { MAX_HOUSES } from "../../house-cargo/common/linking.js";
import type { Context } from "../../procedure.js";
import { announceNotice, announceRelatedNotices, holdThroughHouse, tell } from "./advance-notices.js";
import { judgeFamily } from "./discrepancies.js";
import { contentOf, filedNow, updatedNow } from "./filing.js";
import { reportToCustoms } from "./filing-values.js";
import { announceCompletion, announceFirstHouses } from "./matching-notices.js";
import { reviewFilings } from "./review.js";
import { isSameSailing } from "./sailing.js";

type HouseContext = Context<"AHR" | "CHR">;

export function findMaster({ input, store, refuse }: HouseContext): Filing | undefined {
  const master = store.filings.find({ billNumber: input.masterBillNumber });
  return master?.masterBillNumber ? refuse("masterIsHouse") : master;
}

/** Files a house, or files it afresh for another sailing. */
export function addHouse(context: HouseContext): void {
  const { input, sender, store, refuse } = context;
  const { houseBillNumber: billNumber, masterBillNumber } = input;
  if (!startsWithCarrierCode(context, billNumber)) refuse("housePrefixWrong");
  if (billNumber === masterBillNumber) refuse("houseIsItsMaster");
  const known = store.filings.find({ billNumber });
  if (known && (known.masterBillNumber !== masterBillNumber || isSameSailing(known, input))) refuse("alreadyFiled");
  if (known && !isFilerOrNotified(known, sender.code)) refuse("notTheFiler");
  if (!known && store.filings.housesOf(masterBillNumber).length >= MAX_HOUSES) refuse("tooManyHouses");

  const heldBefore = holdThroughHouse(context, masterBillNumber);
  announceNotice(context, saveHouse(context, filedNow(context)));
  const held = holdThroughHouse(context, masterBillNumber);
  if (held && !heldBefore) tell(context, context.send.advanceNotice, masterBillNumber, held);
}

/** Stores the input, judges it with its master, and reports it. */
export function saveHouse(context: HouseContext, more: Partial<Filing> = {}): Filing {
  const { input, sender, store } = context;
  const { houseBillNumber: billNumber, masterBillNumber } = input;
  const followsMaster = Boolean(input.followsMaster);
  const houseSenders = [...new Set(store.filings.find({ billNumber })?.houseSenders).add(sender.code)];
  store.filings.save({
    billNumber,
    masterBillNumber,
    followsMaster,
    houseSenders,
    ...contentOf(context, input),
    ...more,
  });
  announceFirstHouses(context, reviewFilings(context, [billNumber]));
  if (input.housesComplete) complete(context);

  const house = store.filings.get({ billNumber });
  reportToCustoms(context, house);
  if (store.advanceNotices.find(house)) announceRelatedNotices(context, masterBillNumber);
  return house;
}

/** A message with no house B/L only marks the master's houses complete. */
export function completeAlone(context: HouseContext, master: Filing | undefined): void {
  const { input, store, refuse } = context;
  if (store.filings.housesOf(input.masterBillNumber).length === 0) refuse("noHouses");
  if (master?.housesComplete) refuse("alreadyComplete");
  complete(context);
}

export function complete(context: HouseContext): void {
  const { input, store } = context;
  const master = store.filings.get({ billNumber: input.masterBillNumber });
  if (master.housesComplete) return;
  store.filings.update(master, { housesComplete: true, ...updatedNow(context) });
  judgeFamily(context, master.billNumber);
  announceCompletion(context, store.filings.get(master));
}
