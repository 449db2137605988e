import type { AirMark } from "../../../store/air/air-marks.js";
import type { AirStoragePermit } from "../../../store/air/air-storage-permits.js";
import type { AwbKey } from "../../../store/air/awbs.js";
import type { Context, Services } from "../../procedure.js";
import { isDeclaration, isStoragePlace } from "./routes.js";

type Declaring = Context<"OLT" | "OLT01">;

export const STOPPED_BY_PCH: readonly AirMark[] = [
  "disposal",
  "destruction",
  "lossReported",
  "transportByHand",
  "seizedByCustoms",
  "seizedOnSite",
  "manualHandling",
  "deletionAccepted",
];

/** (C) */
export function checkImportCargo(context: Declaring, awb: AwbKey, index: number): void {
  const { input, today, store, registry, refuse } = context;
  const { origin, destination } = input;
  const { has, areaOf, hasOpenAccident } = marksOn(context, awb);
  const { stored, declared, damaged } = store.airStock.at(awb, origin);
  const goesToManagedArea = Boolean(registry.bondedAreas.get(destination)?.manager);
  const originPermit = store.airStoragePermits.find({ ...awb, area: origin });

  if (!store.awbs.find(awb)) refuse("importAwbUnknown", index);
  if (has("inUld")) refuse("importAwbInUld", index);
  if (has("splitParent")) refuse("awbSplit", index);
  if (has("splitShipmentParent") && !goesToManagedArea) refuse("splitShipmentLeavesSystem", index);
  if (has("housesConfirmed")) refuse("housesConfirmed", index);
  if (stored === 0) refuse("awbNotAtOrigin", index);
  if (damaged && hasOpenAccident && !isDeclaration(input)) refuse("importAwbAccident", index);
  if (declared === stored) refuse("awbFullyDeclared", index);
  if (has("temporaryLanding", "changingAircraft")) refuse("awbInTransit", index);
  if (has("importDeclared")) refuse("awbDeclaredForImport", index);
  checkStoragePermits(context, awb, index);
  if (has("clearsOnArrival") && areaOf("clearsOnArrival") !== destination) refuse("awbClearsElsewhere", index);
  if (has("handlingApplied", "sampleApplied")) refuse("importAwbPermitPending", index);
  if (has(...STOPPED_BY_PCH) || (has("onHold") && !isDeclaration(input))) refuse("awbStoppedByCustoms", index);
  if (has("importPermit")) refuse("awbClearedForImport", index);
  if (has("aircraftStores", "shipStores", "unaccompaniedPermit")) refuse("awbReleasedBySurveillance", index);
  if (isStoragePlace(context, origin) && (originPermit?.permitEnd ?? "") < today)
    refuse("awbStoragePermitExpired", index);
  if (has("over")) refuse("houseAwbOver", index);
}

/** (C)⑪ to ⑬. Each AWB is compared with the first. */
function checkStoragePermits(context: Declaring, awb: AwbKey, index: number): void {
  const { input, store, refuse } = context;
  const { origin, destination } = input;
  const [first = awb] = input.awbs;
  const permitOf = ({ awbNumber }: Pick<AwbKey, "awbNumber">, area: string): AirStoragePermit | undefined =>
    store.airStoragePermits.find({ awbNumber, area });
  const differsIn = (column: keyof AirStoragePermit, area: string): boolean => {
    const [own, firsts] = [permitOf(awb, area), permitOf(first, area)];
    return Boolean(own && firsts && own[column] !== firsts[column]);
  };

  if (isStoragePlace(context, destination) && !permitOf(awb, destination)) refuse("awbWithoutStoragePermit", index);
  if (differsIn("grantedThrough", destination)) refuse("storagePermitsMixed", index);
  if (differsIn("applicant", destination) || differsIn("applicant", origin)) refuse("storageApplicantsMixed", index);
}

/** (D)(a) */
export function checkReshipment(context: Declaring, awb: AwbKey, index: number): void {
  const { input, store, refuse } = context;
  const { has, areaOf, hasOpenAccident } = marksOn(context, awb);
  const { stored, declared, forReshipment } = store.airStock.at(awb, input.origin);

  if (!store.awbs.find(awb)) refuse("reshipmentUnknown", index);
  if (has("master")) refuse("reshipmentIsMaster", index);
  if (forReshipment < stored) refuse("notAllForReshipment", index);
  if (areaOf("onTheRoad") === input.origin) refuse("reshipmentOnTheRoad", index);
  if (has("handlingApplied", "sampleApplied")) refuse("reshipmentPermitPending", index);
  if (has("beingHandled")) refuse("reshipmentBeingHandled", index);
  if (hasOpenAccident) refuse("reshipmentAccident", index);
  if (has("onHold") && input.specified) refuse("reshipmentOnHold", index);
  if (has("manualHandling")) refuse("reshipmentByHand", index);
  if (has("correctionPending")) refuse("reshipmentCorrectionPending", index);
  if (has("loaded")) refuse("reshipmentLoaded", index);
  if (has("inUld")) refuse("reshipmentInUld", index);
  if (stored === 0) refuse("awbNotAtOrigin", index);
  if (declared === stored) refuse("awbFullyDeclared", index);
}

/** (D)(b) */
export function checkSeaToAir(context: Declaring, awb: AwbKey, index: number): void {
  const { input, store, refuse } = context;
  const { has } = marksOn(context, awb);

  const cargo = store.awbs.find(awb) ?? refuse("seaToAirUnknown", index);
  if (!cargo.billNumber) refuse("notSwitchedToAir", index);
  if (!has("temporaryLanding")) refuse("seaToAirNotLanded", index);
  if (has("declaredFromSea")) refuse("seaToAirDeclared", index);
  if (has("switchConfirmed")) refuse("switchToAirConfirmed", index);
  if (store.airStock.at(awb, input.origin).stored === 0) refuse("awbNotAtOrigin", index);
}

interface Marks {
  /** Whether it has any of these. */
  readonly has: (...marks: readonly AirMark[]) => boolean;
  readonly areaOf: (mark: AirMark) => string | undefined;
  readonly hasOpenAccident: boolean;
}

function marksOn({ store }: Services, awb: AwbKey): Marks {
  const areas = new Map(store.airMarks.on(awb).map(({ mark, area }) => [mark, area]));
  return {
    has: (...marks) => marks.some((mark) => areas.has(mark)),
    areaOf: (mark) => areas.get(mark),
    hasOpenAccident: areas.has("accident") && !areas.has("accidentConfirmed"),
  };
}
