import { defineProcedure } from "../procedure.js";
import { arrivalAt, warnOfCarryInMoment } from "../shared/from-outside.js";
import { ownBondedArea } from "../shared/operators.js";
import { carryInWithAccident, registerByBill, storedSince } from "./outside-containers.js";

export const carryInOutsideBill = defineProcedure("CYD", (context) => {
  const { input } = context;
  const arrival = arrivalAt(ownBondedArea(context), input);
  registerByBill(context, storedSince(arrival));

  const containerNumbers = input.containers.map(({ containerNumber }) => containerNumber);
  const carriedIn = carryInWithAccident(context, arrival, [input.billNumber], containerNumbers);
  warnOfCarryInMoment(context, input, carriedIn);
});
