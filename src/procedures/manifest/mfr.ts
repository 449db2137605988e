import { defineProcedure } from "../procedure.js";
import { checkCargoItems } from "../shared/cargo-items.js";
import { checkActsForCarrier, checkOceanCarrier } from "../shared/carriers.js";
import { checkOperator } from "../shared/operators.js";
import { isInJapan } from "../shared/ports.js";
import { findVessel } from "../shared/vessels.js";

const [EMPTY, FULL] = ["4", "5"];

export const registerManifestEntry = defineProcedure("MFR", (context) => {
  const { input, sender, store, refuse, pick } = context;
  const { billNumber } = input;
  const emptyOrFull = billNumber ? FULL : EMPTY;
  checkOceanCarrier(context, input.carrier);
  if (!isInJapan(input.dischargePort)) refuse("portNotInJapan");
  checkActsForCarrier(context, input);
  checkOperator(context, input.operator);
  if (billNumber && !billNumber.startsWith(input.carrier)) refuse("billPrefixWrong");
  for (const [index, container] of input.containers.entries()) {
    if (container.emptyOrFull && container.emptyOrFull !== emptyOrFull) refuse("fullWithoutBill", index);
  }
  checkCargoItems(context, input);
  const manifest = store.manifests.find(input);
  if (manifest?.submittedAt) refuse("manifestSubmitted");
  if (store.cargo.find(input)) refuse("billRegistered");
  if (!findVessel(context, input.vessel)) refuse("vesselUnknown");

  if (!manifest) store.manifests.insert({ ...input, registrant: sender.code });
  for (const container of input.containers) store.containers.save({ ...container, emptyOrFull });
  if (!billNumber) return;
  store.cargo.insert({ ...input, text: pick("cargoText", input) });
  const landingNumber = input.temporaryLanding ? store.counters.issue("temporaryLanding") : "";
  store.manifestBills.insert({ ...input, landingNumber });
  for (const { containerNumber } of input.containers) store.stowage.insert({ billNumber, containerNumber });
});
