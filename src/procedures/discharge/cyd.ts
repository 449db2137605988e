import { arrivalAt, warnOfCarryInMoment } from "../common/from-outside.js";
import { ownBondedArea } from "../common/operators.js";
import { defineProcedure } from "../procedure.js";
import { carryInWithAccident, registerByBill, storedSince } from "./common/outside-containers.js";

export const carryInOutsideBill = defineProcedure("CYD", (context) => {
  const { input } = context;
  const arrival = arrivalAt(ownBondedArea(context), input);
  registerByBill(context, storedSince(arrival));

  const containerNumbers = input.containers.map(({ containerNumber }) => containerNumber);
  const carriedIn = carryInWithAccident(context, arrival, [input.billNumber], containerNumbers);
  warnOfCarryInMoment(context, input, carriedIn);
});
