import { type Context, defineProcedure } from "../procedure.js";
import { startsWithCarrierCode } from "../shared/carriers.js";
import { judgeMaster } from "./discrepancies.js";
import { checkFilingItems, filingOf, mismatchOf } from "./filing.js";

const MAX_HOUSES = 99;

export const fileHouseBill = defineProcedure("AHR", (context) => {
  const { input, store, refuse } = context;
  checkFilingItems(context);
  const known = store.filings.find({ billNumber: input.masterBillNumber });
  if (known?.masterBillNumber) refuse("masterIsHouse");

  if (input.houseBillNumber) addHouse(context);
  else if (store.filings.housesOf(input.masterBillNumber).length === 0) refuse("noHouses");
  else if (known?.housesComplete) refuse("alreadyComplete");

  const master = judgeMaster(context, input.masterBillNumber);
  if (input.housesComplete) store.filings.update(master, { housesComplete: true });
  return { mismatch: mismatchOf(master) };
});

function addHouse(context: Context<"AHR">): void {
  const { input, store, refuse } = context;
  const { houseBillNumber: billNumber, masterBillNumber } = input;
  if (!startsWithCarrierCode(context, billNumber)) refuse("housePrefixWrong");
  if (billNumber === masterBillNumber) refuse("houseIsItsMaster");
  if (store.filings.find({ billNumber })) refuse("alreadyFiled");
  if (store.filings.housesOf(masterBillNumber).length >= MAX_HOUSES) refuse("tooManyHouses");

  const followsMaster = Boolean(input.followsMaster);
  store.filings.insert({ ...filingOf(context, input), billNumber, masterBillNumber, followsMaster });
}
