import { checkLoadingPort } from "../booking/common/bookings.js";
import { placeMark } from "../common/marks.js";
import { enterArea } from "../common/movements.js";
import { defineProcedure } from "../procedure.js";
import { arrivalIn, keptArea } from "./common/carry-in-moment.js";
import { markPermitted } from "./common/clearance-state.js";
import { describeLot } from "./common/export-cargo.js";
import { issueExportNumber } from "./common/registration.js";

export const carryInOutsideExportCargo = defineProcedure("BIE", (context) => {
  const { input, procedure, sender, now, store, refuse } = context;
  const arrival = arrivalIn(context, keptArea(context));
  if (input.loadingPort) checkLoadingPort(context, input.loadingPort);
  const billNumber = input.exportNumber || issueExportNumber(context);
  if (store.cargo.find({ billNumber })) refuse("billRegistered");

  store.cargo.insert({ billNumber, origin: procedure, kind: "export" });
  store.exportLots.insert({ billNumber, registrant: sender.code });
  store.outsideArrivals.insert({
    billNumber,
    registrant: sender.code,
    registeredAt: now,
    approvals: [input.permitNumber],
  });
  describeLot(context, billNumber, input);
  if (input.reshipment) placeMark(context, billNumber, "reshipmentRegistered");
  markPermitted(context, billNumber, input.permitNumber);
  enterArea(context, billNumber, arrival);
  return { exportNumber: billNumber };
});
