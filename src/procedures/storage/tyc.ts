import { customsOverArea } from "../common/customs.js";
import { officeOverStoragePlace } from "../common/storage-places.js";
import { defineProcedure } from "../procedure.js";

export const applyForStoragePermit = defineProcedure("TYC", (context) => {
  const { input, sender, today, store, send } = context;
  const area = input.bondedArea;
  const application = store.storagePermits.insert({
    customsOffice: officeOverStoragePlace(context, area),
    permitNumber: store.counters.issue("storagePermit"),
    area,
    applicant: sender.code,
    billNumber: input.billNumber,
  });
  send.application([sender.code, customsOverArea(context, area)], { ...input, ...application, date: today });
  return application;
});
