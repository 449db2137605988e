import { bkc, bkcCancel, bkr, brr, refusal } from "../../support/messages/booking.js";

const openRequest = (world) => world.row("bookingRequests", ({ bookingNumber }) => !bookingNumber).requestNumber;

export const booking = {
  BRR(world) {
    if (world.chance(0.7)) return ["1AFWD", brr()];
    return ["1AFWD", brr({ processType: world.pick(["1", "5"]), requestNumber: openRequest(world) })];
  },
  BRA: (world) => ["1ACAR", refusal({ requestNumber: openRequest(world) })],
  BKR(world) {
    const bookingNumber = world.unused(["BOOK0001", "BOOK0001", "BOOK0002"], "bookings", "bookingNumber");
    return ["1ACAR", bkr({ bookingNumber, ...(world.chance(0.3) && { requestNumber: openRequest(world) }) })];
  },
  BKC(world) {
    const { bookingNumber } = world.row("bookings", ({ cancelledAt }) => !cancelledAt);
    return [
      "1ACAR",
      world.chance(0.2) ? bkcCancel({ bookingNumber }) : bkc({ bookingNumber, goods: world.amounts().goods }),
    ];
  },
  EML: (world) => [
    "1AFWD",
    { emailProcedure: "BRR", emailAddresses: [world.pick(["desk@example.com", "night@example.com"])] },
  ],
};
