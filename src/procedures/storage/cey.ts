import { defineProcedure } from "../procedure.js";
import { checkCargoStands, permitValues } from "./common/storage-applications.js";

export const endStorageExamination = defineProcedure("CEY", (context) => {
  const { input, sender, now, store, registry, refuse, send } = context;
  const application = store.storagePermits.find(input) ?? refuse("storageApplicationUnknown");
  const { permittedAt, permitEnd, requestedEnd } = application;
  if (registry.customsOffices.get(application.customsOffice)?.user !== sender.code) refuse("otherOffice");
  if (permittedAt && !requestedEnd) refuse("nothingToExamine");
  checkCargoStands(context, application.billNumber);

  const granted = { permittedAt: permittedAt || now, permitEnd: requestedEnd || permitEnd, requestedEnd: "" };
  send.storagePermit(application.applicant, permitValues(context, store.storagePermits.update(application, granted)));
});
