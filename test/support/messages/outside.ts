import { container, containerNumber, goods, parties } from "./cargo.js";
import { call } from "./manifest.js";

const voyage = { ...call, voyage: "001E", carrier: "DEMO" };
const moment = { carryInDate: "20260401", carryInTime: "0930" };
const outsideApproval = "PAPER000001";

export function outsideContainer(serial) {
  const { emptyOrFull, ownership, ...items } = container(serial);
  return items;
}

export function outsideBill(changes = {}) {
  return { billNumber: "DEMO0001", loadingPort: "KRPUS", ...parties, ...goods, ...changes };
}

/** Container 1 with the B/L DEMO0001. With `bills: []` it is empty. */
export function cyb(changes = {}) {
  return { ...moment, outsideApproval, ...voyage, ...outsideContainer(1), bills: [outsideBill()], ...changes };
}

export function cyd01(changes = {}) {
  return { outsideApproval, ...voyage, ...outsideBill(), containers: [outsideContainer(1)], ...changes };
}

/** A CYD01 of empty containers. */
export function cyd01Empties(serials, changes = {}) {
  return { outsideApproval, ...voyage, containers: serials.map(outsideContainer), ...changes };
}

export function cyd(changes = {}) {
  return cyd01({ ...moment, ...changes });
}

export function cye(changes = {}) {
  return { ...moment, outsideApproval, ...changes };
}

/** The feeder that takes temporarily landed cargo on from Tokyo. */
export function ccl(changes = {}) {
  return { vessel: "DEMO2", carrier: "DEMO", loadingPort: "JPTYO", ...changes };
}

export function loaded(serial, emptyOrFull = "5") {
  return { containerNumber: containerNumber(serial), emptyOrFull, containerSize: "42" };
}

/** A yard's CLR, as in `clr([loaded(1), loaded(2, "4")])`. */
export function clr(containers, changes = {}) {
  return { loadingType: "A", ...ccl(), containers, ...changes };
}
