import type { Moment } from "../../store/common/automatic-starts.js";
import type { Cargo } from "../../store/common/cargo.js";
import type { ManifestBill } from "../../store/manifest/manifest-bills.js";
import type { ManifestContainer } from "../../store/manifest/manifest-containers.js";
import type { Entry } from "../../store/manifest/manifest-entry.js";
import { preliminaryStartOf } from "../common/automatic-starts.js";
import { checkCargoItems } from "../common/cargo-items.js";
import { EMPTY } from "../common/containers.js";
import { NO_OPERATOR } from "../common/operators.js";
import { isSameCall } from "../common/ports.js";
import { type Context, defineProcedure } from "../procedure.js";
import { checkEntryBlanket } from "./common/entry-checks.js";
import { containersOfBill } from "./common/entry-states.js";
import { saveTransport } from "./common/entry-transports.js";
import { nextPortOf, waitsForNextPort } from "./common/next-port.js";

const MAX_SENDERS = 90;
const EXCLUDE = "A";

export const addManifestDetails = defineProcedure("MFA", (context) => {
  const { input, sender, store, refuse } = context;
  checkCargoItems(context, { ...input, freight: "", freightCurrency: "" });
  if (!store.manifests.find(input)) refuse("manifestUnknown");
  if (store.yardChanges.isPendingOn(input)) refuse("yardChangePending");

  if (input.containerFlag) addToContainer(context, checkContainer(context));
  else addToBill(context, checkBill(context));

  store.detailSenders.save({ ...input, user: sender.code });
  if (store.detailSenders.countOn(input) > MAX_SENDERS) refuse("tooManySenders");
});

function checkBill(context: Context<"MFA">): ManifestBill {
  const { input, sender, store, refuse } = context;
  const cargo = store.cargo.find(input) ?? refuse("billUnknown");
  const bill = store.manifestBills.find(input) ?? refuse("billNotOnManifest");
  if (containersOfBill(context, bill).length > 0) checkIsOperator(context, bill);
  if (bill.detailsBy && bill.detailsBy !== sender.code) refuse("addedByAnother");

  if (bill.operator !== NO_OPERATOR) {
    if (bill.dischargedAt) refuse("billDischarged");
  } else if (hasMovedOn(context, cargo)) {
    refuse("cargoMovedOn");
  }
  // It can end at the port of landing after CMF03 has named this one.
  if (cargo.deleted) refuse("billUnknown");
  if (input.blanketApproval || input.transitStart) checkTransport(context, bill);
  return bill;
}

/** A transport counts even while it waits for its start. One that has delivered the B/L may have been an earlier port's. */
function hasMovedOn({ store }: Context<"MFA">, { billNumber, carriedInAt, deleted }: Cargo): boolean {
  const hasTransport = store.transports.unfinishedFor(billNumber).length > 0;
  return hasTransport || deleted || Boolean(carriedInAt) || store.marks.has(billNumber, "shipsideClearance");
}

function checkTransport(context: Context<"MFA">, bill: ManifestBill): void {
  const { input, procedure, store, refuse, pick } = context;
  if (bill.transitWith && bill.transitWith !== procedure) refuse("transportByCarrier");
  if (input.transitStart) {
    if (!bill.temporaryLanding) refuse("transitWithoutLanding");
    // A correction of other items has to repeat the transit, which registers nothing.
    const isRepeated = JSON.stringify(pick("transit", input)) === JSON.stringify(bill.transit);
    if (!isRepeated && store.manifests.get(bill).submittedAt) refuse("manifestSubmitted");
  }
  const moment = momentOfDeclaration(context, bill);
  if (moment === "U") refuse("declaredOnArrival");
  if (moment === "G" && input.blanketApproval) refuse("declaredBeforeArrival");
  checkEntryBlanket(context, { ...input, operator: bill.operator });
}

/** A declaration that has started with the cargo still aboard did so before the vessel's arrival, or on it. */
function momentOfDeclaration(context: Context<"MFA">, bill: ManifestBill): Moment | undefined {
  const { store } = context;
  if (!store.marks.has(bill.billNumber, "importDeclared", "importPermit"))
    return preliminaryStartOf(context, bill.billNumber)?.moment;
  return store.manifests.get(bill).arrivalConfirmedAt ? "U" : "G";
}

/** The message stands for all that its sender adds, so a blank item goes back to what the carrier declared. */
function addToBill(context: Context<"MFA">, bill: ManifestBill): void {
  const { input, procedure, sender, store } = context;
  const cargo = store.cargo.get(bill);
  const declared = store.declaredDetails.find(bill) ?? store.declaredDetails.insert({ ...cargo.text, ...cargo });
  const { value, valueCurrency } = input.value ? input : declared;
  store.cargo.update(cargo, {
    specialCargo: input.specialCargo || declared.specialCargo,
    text: { ...cargo.text, value, valueCurrency },
  });
  store.manifestBills.update(bill, { detailsBy: sender.code });
  if (["", procedure].includes(bill.transitWith)) saveTransport(context, bill, input);
}

function checkContainer(context: Context<"MFA">): ManifestContainer {
  const { input, store, refuse } = context;
  const containerNumber = input.billNumber;
  const record = store.containers.find({ containerNumber }) ?? refuse("containerUnknown");
  const isForNextPort = waitsForNextPort(record, { ...input, billNumber: "" });
  if (isForNextPort && !nextPortOf(context, record)) refuse("nextPortUnknown");
  const listed =
    store.manifestContainers.find({ ...input, containerNumber }) ??
    refuse(isForNextPort ? "nextPortElsewhere" : "containerNotOnManifest");
  checkIsOperator(context, listed);
  if (listed.temporaryLanding && listed.emptyOrFull === EMPTY) {
    refuse(isForNextPort ? "landedEmptyAtNextPort" : "landedEmpty");
  }
  if (listed.dischargedAt) refuse("containerDischarged");
  return listed;
}

function addToContainer({ input, now, store }: Context<"MFA">, listed: ManifestContainer): void {
  if (!input.listExclusion) return;
  const listExclusion = input.listExclusion === EXCLUDE;
  store.manifestContainers.update(listed, { listExclusion });
  if (isSameCall(store.containers.get(listed), listed))
    store.containers.update(listed, { listExclusion, updatedAt: now });
}

function checkIsOperator({ sender, refuse }: Context<"MFA">, { operator }: Entry): void {
  if (operator !== sender.code) refuse("notTheOperator");
}
