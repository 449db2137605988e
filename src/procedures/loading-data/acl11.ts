import { standingBooking } from "../booking/common/bookings.js";
import { CORRECT, REGISTER } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";
import { ownLoadingData } from "./common/access.js";
import { sendRecalled } from "./common/recall.js";
import { CONTAINER_SHIP } from "./common/registration.js";

export const recallLoadingData = defineProcedure("ACL11", (context) => {
  const { input, pick } = context;
  const data = ownLoadingData(context, { houseBillNumber: "", ...input });
  if (data) return sendRecalled(context, data.shipKind, { processType: CORRECT, ...data.text });

  const booking = standingBooking(context, input);
  const cargo = { consignor: { name: booking.shipperName }, goods: booking.goods };
  sendRecalled(context, CONTAINER_SHIP, { processType: REGISTER, ...pick("bookedVoyage", booking), ...cargo });
});
