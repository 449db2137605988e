import { changeBooking } from "./bkc.js";
import { registerBooking } from "./bkr.js";

export const booking = [registerBooking, changeBooking];
