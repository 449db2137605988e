import { customsOverArea } from "../common/customs.js";
import { defineProcedure } from "../procedure.js";
import { checkCargoStands, checkExtensible, ownApplication, permitValues } from "./common/storage-applications.js";

export const applyToExtendStorage = defineProcedure("TYE", (context) => {
  const { input, sender, today, store, refuse, send } = context;
  if (input.permitEnd < today) refuse("permitEndPassed");
  const permit = ownApplication(context, input.permitNumber);
  checkExtensible(context, permit);
  if (input.permitEnd <= permit.permitEnd) refuse("endNotLater");
  checkCargoStands(context, permit.billNumber);

  store.storagePermits.update(permit, { requestedEnd: input.permitEnd, remarks: input.remarks });
  send.application([sender.code, customsOverArea(context, permit.area)], {
    ...permitValues(context, permit),
    ...input,
  });
});
