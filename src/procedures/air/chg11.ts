import type { Cargo } from "../../store/common/cargo.js";
import { CORRECT, REGISTER } from "../common/process-types.js";
import { defineProcedure, type Services } from "../procedure.js";
import { inKilograms, MOST_PACKAGES } from "./common/consignments.js";
import { checkChangeable, openSwitchOf, switchableCargo } from "./common/switches.js";

const LONGEST_GOODS = 21;

export const recallSwitchToAir = defineProcedure("CHG11", (context) => {
  const { input, sender, warn, send } = context;
  const awb = openSwitchOf(context);
  const recalled = awb
    ? { ...checkChangeable(context, awb), processType: CORRECT }
    : { ...input, ...airValuesOf(context, switchableCargo(context)), processType: REGISTER };
  send.recalled(sender.code, recalled);
  warn("sendAgain");
});

/** The air items are the narrower. What does not fit one is left blank, for the sender to fill. */
function airValuesOf(context: Services, cargo: Cargo): Record<"packages" | "weight" | "goods", string> {
  const { goods = "" } = cargo.text;
  return {
    packages: Number(cargo.packages) <= MOST_PACKAGES ? cargo.packages : "",
    weight: inKilograms(context, cargo.grossWeight, cargo.weightUnit) ?? "",
    goods: goods.length <= LONGEST_GOODS ? goods : "",
  };
}
