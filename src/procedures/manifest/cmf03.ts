import type { ManifestBill } from "../../store/manifest/manifest-bills.js";
import type { ManifestContainer } from "../../store/manifest/manifest-containers.js";
import { judgeCargo } from "../advance-filing/common/cargo-discrepancies.js";
import { checkTransit } from "../common/cargo-items.js";
import { checkOperator, NO_OPERATOR } from "../common/operators.js";
import { isSameCall } from "../common/ports.js";
import { findVessel } from "../common/vessels.js";
import { transitOf } from "../common/waiting-transports.js";
import { type Context, defineProcedure } from "../procedure.js";
import { checkBillFree, findLanding, isDeclared } from "./common/changeable-entries.js";
import { enteredBy, landingNumberFor } from "./common/entries.js";
import { deleteEntries } from "./common/entry-changes.js";
import { checkCallLimits, checkEntryBlanket, checkManifestKey } from "./common/entry-checks.js";
import { containersOfBill, hasLeftVessel, kindOf, recordOf } from "./common/entry-states.js";
import { saveCarriersTransport } from "./common/entry-transports.js";
import { saveManifest, voyageAsEntered, voyageOfEntry } from "./common/entry-voyages.js";
import { announceLandings, isNewLanding } from "./common/landing-notices.js";
import { schedulePurge } from "./common/landing-purge.js";
import { switchCargoToNextPort, switchToNextPort } from "./common/next-port.js";
import { reviewPreliminaryDeclaration, startLateDeclarations } from "./common/preliminary-declarations.js";
import { NOT_LANDED } from "./common/shared-containers.js";

export const nameNextPort = defineProcedure("CMF03", (context) => {
  const { input, store, refuse } = context;
  checkManifestKey(context, input);
  checkOperator(context, input.operator);
  checkTransit(context, input);
  if (input.transitStart && !input.temporaryLanding) refuse("transitWithoutLanding");
  const landing = findLanding(context, input);
  checkBillFree(context, input.billNumber);

  if (input.processType === "9") {
    if (!isSameCall(store.manifestBills.ofBill(input.billNumber).at(-1) ?? landing, landing)) refuse("nextPortNamed");
    return saveNextPort(context, landing);
  }
  const named = store.manifestBills.find(input) ?? refuse("entryBillUnlisted");
  const cargo = store.cargo.get(named);
  const isHandedOver = isSameCall(cargo, named);
  const isInUse = isHandedOver
    ? cargo.carriedInAt || isDeclared(context, named.billNumber)
    : store.marks.has(named.billNumber, "importDeclared", "importPermit");
  if (isInUse || [named, ...containersOfBill(context, named)].some(hasLeftVessel)) refuse("nextPortReached");
  if (isHandedOver) takeBack(context, landing, named);
  if (input.processType === "5") saveNextPort(context, landing, named);
  else deleteNextPort(context, landing, named);
});

/** Undoes the early handover of cargo that no yard was to discharge. A container stays with another B/L that keeps it there. */
function takeBack(context: Context<"CMF03">, landing: ManifestBill, named: ManifestBill): void {
  const { store } = context;
  store.automaticStarts.cancel(transitOf(named));
  const voyage = voyageOfEntry(context, landing);
  store.cargo.update(landing, { kind: kindOf(landing), ...landing, ...voyage, carriedInAt: landing.dischargedAt });
  for (const listed of containersHolding(context, landing)) {
    if (othersIn(context, listed).length > 0) continue;
    store.containers.save({ ...recordOf(context, listed), carriedInAt: listed.dischargedAt });
  }
}

/** Cargo that has been unpacked since its landing goes on without its containers. */
function containersHolding(context: Context<"CMF03">, landing: ManifestBill): ManifestContainer[] {
  const numbers = context.store.stowage.containersHolding(landing.billNumber);
  return containersOfBill(context, landing).filter(({ containerNumber }) => numbers.includes(containerNumber));
}

function deleteNextPort(context: Context<"CMF03">, landing: ManifestBill, named: ManifestBill): void {
  deleteEntries(context, named, { bill: named, empties: [] });
  if (landing.loadingConfirmedAt) schedulePurge(context, landing.billNumber, landing.loadingConfirmedAt);
}

function saveNextPort(context: Context<"CMF03">, landing: ManifestBill, named?: ManifestBill): void {
  const { input, store, refuse } = context;
  const hasNoYard = input.operator === NO_OPERATOR;
  if (hasNoYard && !landing.loadedAt) refuse("notReloaded");
  if (!findVessel(context, input.vessel)) refuse("vesselUnknown");
  if (store.manifestShares.find(input)?.dischargedAt) refuse("nextPortDischarged");
  const stowed = containersHolding(context, landing);
  const others = stowed.flatMap((listed) => othersIn(context, listed));
  if (others.some(({ operator }) => operator !== input.operator)) refuse("containerForOtherYard");
  checkEntryBlanket(context, input);

  const manifest = saveManifest(context, input);
  const entry = { ...input, ...enteredBy(context, named), landingNumber: landingNumberFor(context, input, named) };
  const asEntered = voyageAsEntered(input, manifest);
  const bill = saveCarriersTransport(context, store.manifestBills.save({ asEntered, ...entry }), input, named);
  const containers = stowed.map((listed) => {
    const { containerNumber, emptyOrFull, listExclusion, text } =
      store.manifestContainers.find({ ...listed, ...input }) ?? listed;
    const holdsImports = othersIn(context, listed).some(({ temporaryLanding }) => !temporaryLanding);
    const container = { containerNumber, emptyOrFull, listExclusion, text };
    return store.manifestContainers.save({ ...entry, ...container, ...(holdsImports && NOT_LANDED) });
  });
  checkCallLimits(context, input);
  judgeCargo(context, bill);
  reviewPreliminaryDeclaration(context, { ...input, containers });
  if (manifest.submittedAt && isNewLanding(bill, named)) announceLandings(context, manifest, [bill], []);

  // No PKI will come to hand this cargo over to its next port.
  if (hasNoYard) {
    switchCargoToNextPort(context, bill);
    for (const listed of containers) switchToNextPort(context, listed);
  }
  startLateDeclarations(context, bill);
}

/** The other B/Ls in a container that are on the next port's manifest already. */
function othersIn({ input, store }: Context<"CMF03">, { containerNumber }: ManifestContainer): ManifestBill[] {
  const numbers = store.stowage.billsIn(containerNumber).filter((billNumber) => billNumber !== input.billNumber);
  return numbers.flatMap((billNumber) => store.manifestBills.find({ ...input, billNumber }) ?? []);
}
