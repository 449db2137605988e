import { container } from "../../support/messages/cargo.js";
import { place, placeKind } from "../../support/messages/customs.js";

export const inContainers = (...serials) => ({ containers: serials.map((serial) => container(serial)) });

/** Customs puts a state such as `"PAI IMP"` or `"ZHD"` on a B/L. */
export function setState(centre, state, billNumber = "DEMO0001") {
  const [procedure, kind] = state.split(" ");
  centre.accepts("1ACUS", procedure, kind ? placeKind(kind, billNumber) : place(billNumber));
}

export const numbersOf = ({ parts }) => parts.map(({ billNumber }) => billNumber);

/** All that a cancelled split must leave as it was: the handling and its number remain. */
export const cargoData = (centre, ...except) => centre.businessData(["handlings", "counters", ...except]);
