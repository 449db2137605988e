import type { StoragePermit } from "../../store/storage/storage-permits.js";
import { customsOverArea } from "../common/customs.js";
import { CANCEL } from "../common/process-types.js";
import { isOnlyAppliedFor, officeOverStoragePlace } from "../common/storage-places.js";
import { type Context, defineProcedure, type Services } from "../procedure.js";
import { checkCorrectable, checkUngranted, ownApplication, permitValues } from "./common/storage-applications.js";

export const applyForStoragePermit = defineProcedure("TYC", (context) => {
  const { input, procedure, sender, today, store, refuse, send } = context;
  const { bondedArea: area, billNumber } = input;
  const earlier = input.permitNumber ? withdraw(context) : undefined;
  if (input.processType === CANCEL) return {};
  if (earlier) checkCorrectable(context, earlier);
  if (input.permitEnd && input.permitEnd < today) refuse("permitEndPassed");

  const application = store.storagePermits.insert({
    ...input,
    customsOffice: officeOverStoragePlace(context, area),
    permitNumber: earlier?.permitNumber ?? store.counters.issue("storagePermit"),
    area,
    applicant: sender.code,
    corrections: earlier ? earlier.corrections + 1 : 0,
  });
  if (billNumber && !store.cargo.find(input)) store.cargo.insert({ billNumber, origin: procedure, kind: "expected" });
  send.application([sender.code, customsOverArea(context, area)], permitValues(context, application));
  return application;
});

function withdraw(context: Context<"TYC">): StoragePermit {
  const application = ownApplication(context, context.input.permitNumber);
  checkUngranted(context, application);
  context.store.storagePermits.remove(application);
  dropUnusedRecord(context, application.billNumber);
  return application;
}

function dropUnusedRecord({ store }: Services, billNumber: string): void {
  const cargo = store.cargo.find({ billNumber });
  const uses = [store.storagePermits.ofBill(billNumber), store.houses.ofMaster(billNumber), store.marks.on(billNumber)];
  if (cargo && isOnlyAppliedFor(cargo) && uses.flat().length === 0) store.cargo.remove(cargo);
}
