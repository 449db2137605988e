import { consignment } from "../../support/messages/air.js";
import { place } from "../../support/messages/customs.js";
import { bie, ecr, lot } from "../../support/messages/export.js";
import { cargoOf } from "../../support/messages/records.js";
import { TestCentre } from "../../support/test-centre.js";

export const NUMBER = "EXP0001";
/** 9ZCYD is a yard that manages no area. */
export const newCentre = (options = {}) =>
  new TestCentre({ registry: { users: { "9ZCYD": { role: "yard", password: "P" } } }, ...options });

/** Lots of 100 packages that 1AFWD has registered. */
export function registered(serials = [1], changes = {}, centre = newCentre()) {
  for (const serial of serials) centre.accepts("1AFWD", "ECR", ecr(serial, changes));
  return centre;
}

/** The same, in 1AWHS. */
export function stored(serials = [1], changes = {}, centre = newCentre()) {
  registered(serials, changes, centre);
  for (const serial of serials) centre.accepts("1AWHS", "BIC", lot(serial));
  return centre;
}

/** EXP0001 in 1AWHS, with its permit. */
export function permitted(centre = newCentre()) {
  centre.accepts("1AWHS", "BIE", bie());
  return centre;
}

/** Where ICG says that a lot is, such as `BND 1AWHS`. */
export function whereIs(centre, number = NUMBER) {
  const { status, bondedArea } = cargoOf(centre, number);
  return `${status} ${bondedArea}`.trim();
}

/** Sends BIF11, and gives its items with changes. */
export function recalledBif(centre, changes = {}, user = "1AWHS", number = NUMBER) {
  const { resultCode, ...items } = centre.accepts(user, "BIF11", { exportNumber: number }).items;
  return { ...items, ...changes };
}

/** What keeps cargo that lies in 1AWHS where it is, by the name of its rule. */
export const DETAIN = {
  onHold: (centre, number = NUMBER) => centre.accepts("1ACUS", "ZHD", place(number)),
  accident: (centre, billNumber = NUMBER) =>
    centre.accepts("1AWHS", "CCX", { billNumber, accidentFlag: "Z", accidentCodes: ["BROKN"] }),
  correctionPending: (centre, number = NUMBER) => centre.accepts("1ACUS", "ZCP", place(number)),
  manualHandling: (centre, number = NUMBER) => centre.accepts("1ACUS", "ZMH", place(number)),
  switchedToAir: (centre, billNumber = NUMBER) => centre.accepts("1AWHS", "CHG", { billNumber, ...consignment() }),
};

/** Rows for `test.each`: each of those with its result code, in the same order. */
export const detained = (...codes) =>
  Object.entries(DETAIN).map(([rule, detain], index) => [rule, codes[index], detain]);
