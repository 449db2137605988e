import { CANCEL, CORRECT, REGISTER } from "../common/process-types.js";
import { type Context, defineProcedure } from "../procedure.js";
import {
  checkCorrectable,
  checkExtensible,
  checkUngranted,
  ownApplication,
  permitValues,
} from "./common/storage-applications.js";

const [FOR_EXTENSION, FOR_WITHDRAWAL] = ["E", "C"];

export const recallStorageApplication = defineProcedure("TYC11", (context) => {
  const { input, refuse, warn } = context;
  if (!input.permitNumber && !input.billNumber) refuse("noKey");
  if (input.permitNumber && input.billNumber) refuse("bothKeys");
  if (input.billNumber && input.processType) refuse("functionWithCargo");

  if (input.billNumber) recallCargo(context);
  else recallApplication(context);
  warn("sendAgain");
});

function recallCargo({ input, sender, store, refuse, send }: Context<"TYC11">): void {
  if (store.cargo.find(input)?.deleted ?? true) refuse("billUnknown");
  send.recalled(sender.code, { billNumber: input.billNumber, processType: REGISTER });
}

function recallApplication(context: Context<"TYC11">): void {
  const { input, sender, send } = context;
  const application = ownApplication(context, input.permitNumber);
  if (input.processType === FOR_EXTENSION) {
    checkExtensible(context, application);
    send.recalledPermit(sender.code, { ...application, permitEnd: application.requestedEnd || application.permitEnd });
    return;
  }
  const processType = input.processType === FOR_WITHDRAWAL ? CANCEL : CORRECT;
  checkUngranted(context, application);
  if (processType === CORRECT) checkCorrectable(context, application);
  send.recalled(sender.code, { ...permitValues(context, application), processType });
}
