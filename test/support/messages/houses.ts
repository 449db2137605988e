import { goods, parties } from "./cargo.js";

/** House 1 is DEMH0001. A string is the number itself. */
export const houseNumber = (serial) => (typeof serial === "number" ? `DEMH${String(serial).padStart(4, "0")}` : serial);

export function house(serial = 1, changes = {}) {
  return { houseBillNumber: houseNumber(serial), ...parties, ...goods, packages: "50", grossWeight: "500", ...changes };
}

const named = (serials) => serials.map((serial) => ({ houseBillNumber: houseNumber(serial) }));
const link = { masterBillNumber: "DEMO0001", bondedArea: "1AWHS" };

/** As `changes`, for houses that have no master. */
export const unlinked = { masterBillNumber: "", bondedArea: "" };

/** Registers houses below DEMO0001, to be sorted at 1AWHS. Each is a serial, a number, or what `house` gives. */
export function nvc01(houses = [1, 2], changes = {}) {
  const entries = houses.map((entry) => (typeof entry === "object" ? entry : house(entry)));
  return { processType: "9", ...link, houses: entries, ...changes };
}

export const correctHouses = (houses, changes = {}) => nvc01(houses, { processType: "5", ...changes });

export function deleteHouses(serials, changes = {}) {
  return { processType: "1", masterBillNumber: "DEMO0001", houses: named(serials), ...changes };
}

export const nvc02 = (serials = [1, 2], changes = {}) => ({
  processType: "2",
  ...link,
  houses: named(serials),
  ...changes,
});
export const unlinkHouses = (serials, changes = {}) => nvc02(serials, { processType: "3", ...changes });

export const nvc11 = (serials = [1], masterBillNumber = "DEMO0001") => ({ masterBillNumber, houses: named(serials) });
export const inv = (masterBillNumber = "DEMO0001") => ({ masterBillNumber });
