import type { Sailing } from "../../../generated/layouts.js";
import type { Filing } from "../../../store/advance-filing/filings.js";
import type { Cargo } from "../../../store/common/cargo.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import { isInJapan, isSameCall } from "../../common/ports.js";
import type { Services } from "../../procedure.js";
import { departureOf } from "./discrepancies.js";
import { isSameSailing } from "./sailing.js";

const PLATFORM = "PL";

/** A manifest has no suffix for the loading port, and its voyage may be blank. */
type ListedSailing = Omit<Sailing, "loadingPortSuffix">;

/** Judges A and D for a B/L on a manifest. */
export function judgeCargo(context: Services, bill: ManifestBill): Cargo {
  const { store } = context;
  const cargo = store.cargo.get(bill);
  if (exemptionOf(context, cargo, bill))
    return store.cargo.revise(cargo, { unfiled: false, departureUnreported: false });
  const filing = filingOf(context, cargo, bill);
  const departure = filing
    ? departureOf(context, filing)
    : store.departures.findLoosely(sailingToJapan(context, cargo, bill));
  return store.cargo.revise(cargo, { unfiled: !filing, departureUnreported: !departure });
}

/** Keeps A and D true, without a notice. */
export function refreshCargo(context: Services, billNumber: string): void {
  const last = context.store.manifestBills.ofBill(billNumber).at(-1);
  if (last) judgeCargo(context, last);
}

/** The ocean B/L's filing for the sailing that brought the cargo: its own, or one that BLL has linked to it. */
export function filingOf(context: Pick<Services, "store">, cargo: Cargo, bill: ManifestBill): Filing | undefined {
  const { store } = context;
  const listed = sailingToJapan(context, cargo, bill);
  const counts = (filing: Filing): boolean =>
    Boolean(filing.filedAt) &&
    !filing.masterBillNumber &&
    isSameSailing(filing, {
      loadingPortSuffix: filing.loadingPortSuffix,
      ...listed,
      voyage: listed.voyage || filing.voyage,
    });
  return [bill.billNumber, ...store.billLinks.counterpartsOf(bill.billNumber)]
    .flatMap((billNumber) => store.filings.find({ billNumber }) ?? [])
    .find(counts);
}

/** Cargo that CMF03 has sent on to another port is still judged by its first vessel. */
function sailingToJapan({ store }: Pick<Services, "store">, cargo: Cargo, bill: ManifestBill): ListedSailing {
  const [first = bill] = bill.enteredWith === "CMF03" ? store.manifestBills.ofBill(bill.billNumber) : [];
  const voyage = isSameCall(cargo, first) ? cargo.voyage : (first.asEntered.voyage ?? "");
  return { vessel: first.vessel, voyage, carrier: first.carrier, loadingPort: cargo.loadingPort };
}

/** Why cargo needs no filing. The rule covers containers other than platforms, loaded abroad and bound for Japan. */
export function exemptionOf(
  { store }: Services,
  cargo: Cargo,
  bill: ManifestBill,
): "notInContainers" | "onPlatforms" | "passingThrough" | "loadedInJapan" | undefined {
  const numbers = store.stowage.containersOf(cargo.billNumber);
  if (numbers.length === 0) return "notInContainers";
  const isPlatform = (containerNumber: string): boolean =>
    store.containers.get({ containerNumber }).containerType === PLATFORM;
  if (numbers.every(isPlatform)) return "onPlatforms";
  const destination = cargo.text.finalDestination;
  if (bill.temporaryLanding && destination && !isInJapan(destination)) return "passingThrough";
  return isInJapan(cargo.loadingPort) ? "loadedInJapan" : undefined;
}
