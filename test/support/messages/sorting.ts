import { house } from "./houses.js";

export const ctsInBulk = (billNumber = "DEMO0001", changes = {}) => ({
  sortingMode: "I",
  bills: [{ billNumber, ...changes }],
});

/** Each house is its number, or the items of its line. `{ endFlag: "E" }` finishes the sorting. */
export function ctsSingly(houses, changes = {}) {
  const bills = houses.map((house) => (typeof house === "string" ? { billNumber: house } : house));
  return { sortingMode: "K", bills, ...changes };
}

/** The notices of the units, such as `"DEMO0001 00000-0000-0000"`. */
export const sortingResults = (reply) =>
  reply.all("SZZ3010").map(({ items }) => `${items.billNumber} ${items.resultCode}`);

/** Tells of houses below DEMO0001. Each is a serial, or what `house` gives. */
export function ska(houses = [1, 2], changes = {}) {
  const entries = houses.map((entry) => (typeof entry === "object" ? entry : house(entry)));
  return { masterBillNumber: "DEMO0001", houses: entries, ...changes };
}

/** The same, and registers them as cargo to be sorted at 1AWHS. */
export function skaWithCargo(houses = [1, 2], changes = {}) {
  return ska(houses, { registerCargo: "Y", parentBillNumber: "DEMO0001", bondedArea: "1AWHS", ...changes });
}
