import { EMPTY, FULL, warnOfCheckDigit } from "../common/containers.js";
import {
  arrivalAt,
  checkOutsideVessel,
  checkOutsideVoyage,
  registerOutsideBill,
  warnOfCarryInMoment,
} from "../common/from-outside.js";
import { checkBillIsNew } from "../common/new-cargo.js";
import { ownBondedArea } from "../common/operators.js";
import { defineProcedure } from "../procedure.js";
import { carryInWithAccident, registerOutsideContainer, storedSince } from "./common/outside-containers.js";

export const carryInOutsideContainer = defineProcedure("CYB", (context) => {
  const { input, store, refuse, pick } = context;
  const { containerNumber, bills } = input;
  const arrival = arrivalAt(ownBondedArea(context), input);
  checkOutsideVoyage(context, input);
  const record = store.containers.find(input);
  if (record && !record.deleted) refuse("containerInUse");
  for (const [index, bill] of bills.entries()) checkBillIsNew(context, { ...input, ...bill }, index);
  checkOutsideVessel(context, input.vessel);

  const state = { ...storedSince(arrival), emptyOrFull: bills.length > 0 ? FULL : EMPTY };
  registerOutsideContainer(context, input, pick("outsideContainer", input), state);
  for (const bill of bills) {
    registerOutsideBill(context, input, bill);
    store.stowage.save({ billNumber: bill.billNumber, containerNumber });
  }
  const billNumbers = bills.map(({ billNumber }) => billNumber);
  const carriedIn = carryInWithAccident(context, arrival, billNumbers, [containerNumber]);

  warnOfCarryInMoment(context, input, carriedIn);
  warnOfCheckDigit(context, containerNumber);
});
