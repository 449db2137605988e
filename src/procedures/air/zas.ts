import { defineProcedure } from "../procedure.js";
import { type AirKinds, markAwb } from "./common/marking.js";

const IMPORT_KINDS: AirKinds = {
  ULD: "inUld",
  DCL: "importDeclared",
  DCS: "clearsOnArrival",
  HDA: "handlingApplied",
  SMA: "sampleApplied",
  PAI: "importPermit",
  AST: "aircraftStores",
  SST: "shipStores",
  UNA: "unaccompaniedPermit",
  OVR: "over",
};

const EXPORT_KINDS: AirKinds = {
  XUL: "inUld",
  XOU: "onTheRoad",
  XHA: "handlingApplied",
  XSA: "sampleApplied",
  XHD: "beingHandled",
  XAC: "accidentConfirmed",
  XHL: "onHold",
  XMN: "manualHandling",
  XCP: "correctionPending",
  XLD: "loaded",
};

export const setAirState = defineProcedure("ZAS", (context) =>
  context.input.kind in IMPORT_KINDS
    ? markAwb(context, "import", IMPORT_KINDS)
    : markAwb(context, "export", EXPORT_KINDS),
);
