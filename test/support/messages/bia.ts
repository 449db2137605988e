import { containerNumber } from "./cargo.js";
import { FIRST_DECLARATION } from "./customs.js";
import { FIRST_TRANSPORT } from "./transport.js";

const carryIn = (arrivalKind, units, changes) => ({ carryInDate: "20260401", arrivalKind, units, ...changes });

/** A B/L number, which arrives with 100 packages, or a unit's items. */
const counted = (unit) => ({ packages: "100", ...(typeof unit === "string" ? { number: unit } : unit) });

/** Kind C: `bia()` is DEMO0001, `bia([{ number: "DEMH0001", packages: "5" }])` a house. */
export const bia = (units = ["DEMO0001"], changes = {}) => carryIn("C", units.map(counted), changes);
export const biaTransport = (number = FIRST_TRANSPORT, changes = {}) => carryIn("A", [{ number }], changes);
export const biaContainer = (serial = 1, changes = {}) => carryIn("B", [{ number: containerNumber(serial) }], changes);
export const biaBoatNote = (units = ["DEMO0001"], changes = {}) => carryIn("D", units.map(counted), changes);
export const biaInspected = (number = FIRST_DECLARATION, changes = {}) => carryIn("E", [{ number }], changes);

export const zci = (changes = {}) => ({ declarationNumber: FIRST_DECLARATION, destination: "1AWHS", ...changes });

/** Each unit's notice, such as `"DEMO0001 00000-0000-0000"`. BIA's own notice says nothing of them. */
export function unitResults(reply) {
  return reply.all("SZZ4200").map(({ items }) => `${items.billNumber || items.number} ${items.resultCode}`);
}
