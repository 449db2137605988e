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
export const unitResults = (reply) =>
  reply.all("SZZ3010").map(({ items }) => `${items.billNumber} ${items.resultCode}`);
