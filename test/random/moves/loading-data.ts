import { bookedVoyage } from "../../support/messages/booking.js";
import { containerNumber, goods, parties } from "../../support/messages/cargo.js";

function loadingDataOf(world, load) {
  const { carrier, bookingNumber } = world.row("bookings");
  const processType = world.rows("loadingData", { bookingNumber }).length > 0 ? world.pick(["1", "5"]) : "9";
  const cargo = { ...parties, ...goods, ...world.amounts(), ...load };
  return ["1AFWD", { processType, carrier, bookingNumber, ...bookedVoyage, ...cargo }];
}

export const loadingData = {
  ACL01: (world) => loadingDataOf(world, { containers: [{ containerNumber: containerNumber(world.newSerial()) }] }),
  ACL02: (world) => loadingDataOf(world, { chassisNumbers: ["DEMO-000123"] }),
};
