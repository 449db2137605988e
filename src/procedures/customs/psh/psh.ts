import { type Context, defineProcedure } from "../../procedure.js";
import { registerPaperTransport } from "../../transport/common/paper-transports.js";
import { applyKind, type Kinds } from "../common/marking.js";
import { grantStoragePermit, registerPaperPermit } from "./storage-permits.js";

const KINDS: Kinds<Context<"PSH">> = {
  LOS: "lossReported",
  DES: "destruction",
  SZS: "seizedOnSite",
  SZC: "seizedByCustoms",
  OTH: "otherRemoval",
  TYC: grantStoragePermit,
  TYM: registerPaperPermit,
  OLM: registerPaperTransport,
};

export const registerBondedDecision = defineProcedure("PSH", (context) => ({
  permitNumber: applyKind(context, KINDS) ?? context.input.permitNumber,
}));
