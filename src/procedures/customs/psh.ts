import { type Context, defineProcedure } from "../procedure.js";
import { applyKind, type Kinds } from "./marking.js";

const KINDS: Kinds<Context<"PSH">> = {
  LOS: "lossReported",
  DES: "destruction",
  SZS: "seizedOnSite",
  SZC: "seizedByCustoms",
  OTH: "otherRemoval",
};

export const registerBondedDecision = defineProcedure("PSH", (context) => applyKind(context, KINDS));
