import type { StoragePermit } from "../../../store/storage/storage-permits.js";
import { officeOverStoragePlace } from "../../common/storage-places.js";
import type { Context } from "../../procedure.js";
import { permitValues, removeApplication } from "../../storage/common/storage-applications.js";
import { isLifting } from "../common/marking.js";

export function grantStoragePermit(context: Context<"PSH">): string {
  const { input, store, refuse } = context;
  if (isLifting(input)) return revoke(context);
  const application = store.storagePermits.find(input) ?? refuse("applicationUnknown");
  if (application.permittedAt) refuse("alreadyPlaced");
  return grant(context, application, "storagePermit");
}

export function registerPaperPermit(context: Context<"PSH">): string {
  const { input, store, refuse } = context;
  if (isLifting(input)) return revoke(context);
  if (store.storagePermits.find(input) || store.counters.couldIssue("storagePermit", input.permitNumber)) {
    refuse("numberTaken");
  }
  const customsOffice = officeOverStoragePlace(context, input.bondedArea);
  const permitNumber = input.permitNumber || store.counters.issue("storagePermit");
  return grant(
    context,
    store.storagePermits.insert({ ...input, permitNumber, area: input.bondedArea, customsOffice }),
    "paperPermit",
  );
}

function grant(context: Context<"PSH">, permit: StoragePermit, output: "storagePermit" | "paperPermit"): string {
  const { now, store, send } = context;
  store.storagePermits.update(permit, { permittedAt: now });
  send[output](permit.applicant, permitValues(context, permit));
  return permit.permitNumber;
}

function revoke(context: Context<"PSH">): string {
  const { input, store, refuse } = context;
  const permit = store.storagePermits.find(input) ?? refuse("notPlaced");
  if (!permit.permittedAt) refuse("notPlaced");
  removeApplication(context, permit);
  return input.permitNumber;
}
