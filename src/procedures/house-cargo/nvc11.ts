import type { HouseRegistration } from "../../generated/layouts.js";
import { isFilerOrNotified } from "../common/filers.js";
import { type Context, type Draft, defineProcedure, type Services } from "../procedure.js";
import { checkChangeable, findOwnHouse } from "./common/changeable-houses.js";
import { findOwnConsolidation, type Link } from "./common/linking.js";
import { entryOfHouse } from "./common/registration.js";

type Recalling = Context<"NVC11">;

export const recallHouses = defineProcedure("NVC11", (context) => {
  const { input, sender, refuse, warn, send } = context;
  const numbers = input.houses.map(({ houseBillNumber }) => houseBillNumber);
  if (numbers.includes(input.masterBillNumber)) refuse("houseIsItsMaster", numbers.indexOf(input.masterBillNumber));
  findOwnConsolidation(context, input.masterBillNumber);

  warn("entryRecalled");
  const isCargo = numbers.some((billNumber) => hasCargoRecord(context, billNumber));
  send.recall(sender.code, isCargo ? fromCargo(context, numbers) : fromFilings(context, numbers));
});

/** As a correction that changes nothing yet. */
function fromCargo(context: Recalling, numbers: readonly string[]): Draft<HouseRegistration> {
  const { input, store, refuse } = context;
  const { masterBillNumber } = input;
  if (masterBillNumber && !store.cargo.find({ billNumber: masterBillNumber })) refuse("masterUnknown");
  if (masterBillNumber && !store.consolidations.find(input)) refuse("masterWithoutHouses");
  const houses = numbers.map((billNumber, index) => {
    if (!hasCargoRecord(context, billNumber)) refuse("sourcesMixed", index);
    const house = findOwnHouse(context, billNumber, index);
    checkChangeable(context, house, masterBillNumber, index);
    return entryOfHouse(context, house);
  });
  return { processType: "5", ...linkTo(context, masterBillNumber), houses };
}

/** As a registration. */
function fromFilings(context: Recalling, numbers: readonly string[]): Draft<HouseRegistration> {
  const { input, sender, store, refuse, warn } = context;
  const ownMaster = store.consolidations.find(input)?.masterBillNumber;
  const filings = numbers.map((billNumber, index) => {
    const filing = store.filings.find({ billNumber });
    if (!filing?.filedAt) return refuse("notFiled", index);
    if (!filing.masterBillNumber) refuse("filedAsOceanBill", index);
    if (filing.masterBillNumber !== ownMaster && !isFilerOrNotified(filing, sender.code)) refuse("notTheFiler", index);
    return filing;
  });

  const [master = "", ...others] = new Set(filings.map(({ masterBillNumber }) => masterBillNumber));
  warn("recalledFromFilings");
  if (others.length > 0) warn("mastersDiffer");
  const houses = filings.map((filing) => ({ ...filing.text, ...filing, houseBillNumber: filing.billNumber }));
  return { processType: "9", ...linkTo(context, others.length > 0 ? "" : master), houses };
}

function hasCargoRecord({ store }: Services, billNumber: string): boolean {
  const cargo = store.cargo.find({ billNumber });
  return cargo !== undefined && cargo.kind !== "expected";
}

function linkTo({ store }: Services, masterBillNumber: string): Link {
  const { sortingArea = "", customsOffice = "" } = store.consolidations.find({ masterBillNumber }) ?? {};
  return { masterBillNumber, bondedArea: sortingArea, customsOffice };
}
