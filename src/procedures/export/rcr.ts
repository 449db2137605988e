import type { Cargo } from "../../store/common/cargo.js";
import { checkUnmarked, placeMark } from "../common/marks.js";
import { CANCEL, REGISTER } from "../common/process-types.js";
import { type Context, defineProcedure } from "../procedure.js";
import { deleteLot, issueExportNumber, ownPlannedLot, planLot } from "./common/registration.js";
import { checkFreeToReship } from "./common/reshipment.js";

type Reshipping = Context<"RCR">;

export const registerReshipment = defineProcedure("RCR", (context) => {
  const { input, store, refuse, pick } = context;
  const lot = input.processType === REGISTER ? register(context) : ownPlannedLot(context);
  const billNumber = store.exportLots.of(lot.billNumber).importBillNumber || refuse("notRegisteredByRcr");
  if (input.processType === CANCEL) {
    deleteLot(context, lot);
  } else {
    if (input.billNumber && input.billNumber !== billNumber) refuse("importCargoFixed");
    const source = store.cargo.find({ billNumber }) ?? refuse("billUnknown");
    planLot(context, lot.billNumber, { ...input, ...pick("goodsDescription", { ...source.text, ...source }) });
  }
  return { exportNumber: lot.billNumber, billNumber };
});

function register(context: Reshipping): Cargo {
  const { input, procedure, sender, store } = context;
  checkReshippable(context);
  const billNumber = issueExportNumber(context);
  const lot = store.cargo.insert({ billNumber, origin: procedure, kind: "export" });
  store.exportLots.insert({ billNumber, registrant: sender.code, importBillNumber: input.billNumber });
  placeMark(context, billNumber, "reshipmentRegistered", input.billNumber);
  placeMark(context, input.billNumber, "reshipmentRegistered", billNumber);
  return lot;
}

function checkReshippable(context: Reshipping): void {
  const { input, store, refuse } = context;
  const { billNumber } = input;
  const cargo = store.cargo.find(input);
  if (!cargo || cargo.deleted) refuse("billUnknown");
  else if (cargo.kind !== "import") refuse("notImportCargo");
  else if (!cargo.storedAt) refuse("notInStorage");
  if (store.houses.ofMaster(billNumber).length > 0) refuse("masterOfHouses");
  checkUnmarked(context, billNumber, ["reshipmentRegistered"]);
  checkFreeToReship(context, billNumber);
}
