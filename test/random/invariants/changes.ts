/** The rows of a table that a step has added or changed. */
export function written({ before, after }, table) {
  const earlier = new Set(before[table].map((row) => JSON.stringify(row)));
  return after[table].filter((row) => !earlier.has(JSON.stringify(row)));
}

/** Each record before and after a step, as `[was, is]`. One of the two is missing if the step made or removed it. */
export function pairs({ before, after }, table, keyOf) {
  const [earlier, later] = [before, after].map((data) => new Map(data[table].map((row) => [keyOf(row), row])));
  return [...new Set([...earlier.keys(), ...later.keys()])].map((key) => [earlier.get(key), later.get(key)]);
}

export const byBill = ({ billNumber }) => billNumber;
export const byContainer = ({ containerNumber }) => containerNumber;
export const byAwb = ({ side, awbNumber }) => `${side} ${awbNumber}`;

export const sum = (counts) => counts.reduce((total, count) => total + Number(count), 0);

/** The live cargo that is still in a container. */
export function cargoIn(data, containerNumber) {
  const bills = data.stowage.filter((row) => row.containerNumber === containerNumber && !row.unpacked).map(byBill);
  return data.cargo.filter((cargo) => bills.includes(cargo.billNumber) && !cargo.deleted);
}

/** A cancellation may bring back what was: SHC, CLD, and any message whose function is 1. */
export const isCancellation = ({ procedure, items }) =>
  ["SHC", "CLD"].includes(procedure) || items?.processType === "1";
