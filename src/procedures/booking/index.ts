import { changeBooking } from "./bkc.js";
import { registerBooking } from "./bkr.js";
import { answerRequest } from "./bra.js";
import { requestSpace } from "./brr.js";
import { recallRequest } from "./brr11.js";
import { registerEmailAddresses } from "./eml.js";
import { recallEmailAddresses } from "./eml11.js";
import { listBookings } from "./ibl.js";

export const booking = [
  requestSpace,
  recallRequest,
  answerRequest,
  registerBooking,
  changeBooking,
  registerEmailAddresses,
  recallEmailAddresses,
  listBookings,
];
