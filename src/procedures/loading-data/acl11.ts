import { standingBooking } from "../booking/common/bookings.js";
import { withFallback } from "../common/fallback.js";
import { REGISTER } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";
import { ownLoadingData } from "./common/access.js";
import { recallOwn, sendRecalled } from "./common/recall.js";
import { CONTAINER_SHIP } from "./common/registration.js";

export const recallLoadingData = defineProcedure("ACL11", (context) => {
  const { input, pick } = context;
  const data = ownLoadingData(context, { houseBillNumber: "", ...input });
  if (data) return recallOwn(context, data);

  const booking = standingBooking(context, input);
  const voyage = withFallback(pick("bookedVoyage", input), booking);
  const cargo = { consignor: { name: booking.shipperName }, goods: booking.goods };
  sendRecalled(context, CONTAINER_SHIP, { processType: REGISTER, ...voyage, ...cargo });
});
