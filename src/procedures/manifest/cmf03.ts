import type { ManifestBill } from "../../store/manifest-bills.js";
import { dayOf } from "../../time/stamp.js";
import { type Context, defineProcedure } from "../procedure.js";
import { checkTransit } from "../shared/cargo-items.js";
import { checkOperator, NO_OPERATOR } from "../shared/operators.js";
import { isSameCall } from "../shared/ports.js";
import { findVessel } from "../shared/vessels.js";
import { checkBillFree, findLanding } from "./changeable-entries.js";
import { landingNumberFor, saveManifest, saveTransit, switchCargoToNextPort, switchToNextPort } from "./entries.js";
import { deleteEntries } from "./entry-changes.js";
import { checkCallLimits, checkEntryBlanket, checkManifestKey } from "./entry-checks.js";
import { schedulePurge } from "./landing-purge.js";
import { containersOfBill } from "./recalled-entries.js";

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
  const hasArrived = containersOfBill(context, named).some(({ dischargedAt }) => dischargedAt);
  if (hasArrived || isSameCall(store.cargo.get(named), named)) refuse("nextPortReached");
  if (input.processType === "5") saveNextPort(context, landing, named);
  else deleteNextPort(context, landing, named);
});

function deleteNextPort(context: Context<"CMF03">, landing: ManifestBill, named: ManifestBill): void {
  deleteEntries(context, named, { bill: named, empties: [] });
  if (landing.loadingConfirmedAt) schedulePurge(context, landing.billNumber, dayOf(landing.loadingConfirmedAt));
}

function saveNextPort(context: Context<"CMF03">, landing: ManifestBill, named?: ManifestBill): void {
  const { input, procedure, sender, store, refuse } = context;
  const hasNoYard = input.operator === NO_OPERATOR;
  if (hasNoYard && !landing.loadedAt) refuse("notReloaded");
  if (!findVessel(context, input.vessel)) refuse("vesselUnknown");
  if (store.manifestShares.find(input)?.dischargedAt) refuse("nextPortDischarged");
  const stowed = containersOfBill(context, landing);
  const others = named
    ? []
    : stowed.flatMap(({ containerNumber }) => store.manifestContainers.find({ ...input, containerNumber }) ?? []);
  if (others.some(({ operator }) => operator !== input.operator)) refuse("containerForOtherYard");
  checkEntryBlanket(context, input);

  saveManifest(context, input);
  const landingNumber = landingNumberFor(context, input, named);
  const entry = { ...input, landingNumber, registrant: named?.registrant ?? sender.code, enteredWith: procedure };
  const bill = saveTransit(context, store.manifestBills.save(entry), input);
  const containers = stowed.map(({ containerNumber, emptyOrFull, listExclusion, text }) =>
    store.manifestContainers.save({ ...entry, containerNumber, emptyOrFull, listExclusion, text }),
  );
  checkCallLimits(context, input);

  // No PKI will come to hand this cargo over to its next port.
  if (!hasNoYard) return;
  switchCargoToNextPort(context, bill);
  for (const listed of containers) switchToNextPort(context, listed);
}
