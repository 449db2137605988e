import type { StoragePermit } from "../../store/storage/storage-permits.js";
import { customsOverArea } from "../common/customs.js";
import { checkUnmarked } from "../common/marks.js";
import { CANCEL } from "../common/process-types.js";
import { officeOverStoragePlace } from "../common/storage-places.js";
import { type Context, defineProcedure } from "../procedure.js";
import {
  checkCargoStands,
  checkCorrectable,
  checkUngranted,
  ownApplication,
  permitValues,
  removeApplication,
} from "./common/storage-applications.js";

export const applyForStoragePermit = defineProcedure("TYC", (context) => {
  const { input, procedure, sender, today, store, refuse, send } = context;
  const { bondedArea: area, billNumber } = input;
  const earlier = input.permitNumber ? withdraw(context) : undefined;
  if (input.processType === CANCEL) return {};
  if (earlier) checkCorrectable(context, earlier);
  if (input.permitEnd && input.permitEnd < today) refuse("permitEndPassed");
  checkCargoStands(context, billNumber);
  checkUnmarked(context, billNumber, ["correctionPending"]);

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
  removeApplication(context, application);
  return application;
}
