import { type Context, defineProcedure } from "../procedure.js";
import { applyKind, type Kinds } from "./common/marking.js";

const KINDS: Kinds<Context<"PAK">> = {
  UNA: "unaccompaniedPermit",
  STR: "storesLoading",
};

export const registerSurveillanceDecision = defineProcedure("PAK", (context) => applyKind(context, KINDS));
