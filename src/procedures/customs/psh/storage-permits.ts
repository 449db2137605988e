import type { StoragePermit } from "../../../store/storage/storage-permits.js";
import { officeOverStoragePlace } from "../../common/storage-places.js";
import type { Context } from "../../procedure.js";
import { isLifting } from "../common/marking.js";

export function grantStoragePermit(context: Context<"PSH">): string {
  const { input, store, refuse } = context;
  if (isLifting(input)) return revoke(context);
  const application = store.storagePermits.find(input) ?? refuse("applicationUnknown");
  if (application.permittedAt) refuse("alreadyPlaced");
  return grant(context, application);
}

export function registerPaperPermit(context: Context<"PSH">): string {
  const { input, store, refuse } = context;
  if (isLifting(input)) return revoke(context);
  if (store.storagePermits.find(input) || store.counters.couldIssue("storagePermit", input.permitNumber)) {
    refuse("numberTaken");
  }
  const customsOffice = officeOverStoragePlace(context, input.bondedArea);
  const permitNumber = input.permitNumber || store.counters.issue("storagePermit");
  return grant(context, store.storagePermits.insert({ ...input, permitNumber, area: input.bondedArea, customsOffice }));
}

function grant({ now, today, store, send }: Context<"PSH">, permit: StoragePermit): string {
  store.storagePermits.update(permit, { permittedAt: now });
  send.storagePermit(permit.applicant, { ...permit, bondedArea: permit.area, date: today });
  return permit.permitNumber;
}

function revoke({ input, store, refuse }: Context<"PSH">): string {
  if (!store.storagePermits.find(input)?.permittedAt) refuse("notPlaced");
  store.storagePermits.remove(input);
  return input.permitNumber;
}
