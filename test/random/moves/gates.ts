import { bookedVoyage, bookingKey, equipment } from "../../support/messages/booking.js";
import { box } from "../../support/messages/export.js";

const order = (world) => ({
  ...bookingKey,
  ...bookedVoyage,
  yard: "1ACYD",
  pickupDate: world.inDays(1),
  equipment: [equipment()],
});
const ordered = (world, ...statuses) => ({
  pickupNumber: world.row("pickupOrders", ({ status }) => statuses.includes(status)).pickupNumber,
});

export const gates = {
  PUR: (world) => ["1AFWD", { ...order(world), bookingNumber: world.row("bookings").bookingNumber }],
  PUH: (world) => [
    "1AFWD",
    {
      ...ordered(world, "ordered", "declined"),
      ...(world.chance(0.2) ? { processType: "1" } : { processType: "5", ...order(world) }),
    },
  ],
  PUA: (world) => [
    "1ACYD",
    world.chance(0.7)
      ? { processType: world.pick(["9", "9", "9", "8"]), ...ordered(world, "ordered") }
      : { processType: world.pick(["1", "5"]), ...ordered(world, "confirmed") },
  ],
  PCD: (world) => [
    "1ACYD",
    {
      processType: world.pick(["9", "9", "9", "1"]),
      ...ordered(world, "confirmed"),
      ...box(world.newSerial()),
      handoverDate: world.today,
    },
  ],
  RSS01(world) {
    const { billNumber, containerNumber } = world.row("stowage", ({ unpacked }) => !unpacked);
    const processType = world.rows("collectionNotices", { billNumber }).length > 0 ? world.pick(["1", "5"]) : "9";
    const plan = { addressee: "1ACYD", haulierId: "TRUCK-7", collectionDate: world.inDays(1) };
    return ["1ABRK", { processType, billNumber, ...plan, containers: [{ containerNumber }] }];
  },
};
