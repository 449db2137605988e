import type { Blocks } from "../../../generated/layouts.js";
import type { Filing } from "../../../store/advance-filing/filings.js";
import type { Cargo } from "../../../store/common/cargo.js";
import type { LoadedBill, LoadingList } from "../../../store/loading/loading-lists.js";
import type { Manifest } from "../../../store/manifest/manifests.js";
import type { SplitChild } from "../../../store/splitting/split-children.js";
import type { Day } from "../../../time/stamp.js";
import { filingOf } from "../../advance-filing/common/cargo-discrepancies.js";
import { EMPTY } from "../../common/containers.js";
import type { Draft } from "../../procedure.js";
import type { Compile, Reading } from "./report.js";

type Row = Draft<Blocks["statisticsRow"]>;

const EMPTY_CONTAINER = { goods: "EMPTY CONTAINER", hsCode: "860900", statisticsCode: "999" };

/** K04 reads the cargo records, so it shows what SAI has corrected since. */
export const importStatistics: Compile = (context, day) => {
  const { sender, store } = context;
  const manifests = sender.ports.flatMap((port) => store.manifests.submittedAtPort(port, day));
  return { rows: consented(context, manifests).flatMap((manifest) => imported(context, manifest, day)) };
};

export const exportStatistics: Compile = (context, day) => ({ rows: loaded(context, day, "export") });
export const landingStatistics: Compile = (context, day) => ({ rows: loaded(context, day, "temporaryLanding") });

function imported(context: Reading, manifest: Manifest, submissionDate: Day): Row[] {
  const { store } = context;
  const { vessel, voyage, carrier, dischargePort } = manifest;
  const heading = { submissionDate, vessel, voyage, carrier, dischargePort };
  const bills = store.manifestBills
    .onManifest(manifest)
    .filter(({ temporaryLanding }) => !temporaryLanding)
    .flatMap((bill) => {
      const cargo = store.cargo.get(bill);
      const filed = fromFiling(filingOf(context, cargo, bill), cargo.text.hsCode);
      return partsOf(context, cargo).map((part) => ({ goods: part.text.goods, ...part, ...filed }));
    });
  const empties = store.manifestContainers
    .onManifest(manifest)
    .filter(({ emptyOrFull, temporaryLanding }) => emptyOrFull === EMPTY && !temporaryLanding)
    .map(({ loadingPort, text }) => ({ loadingPort, ...text, ...EMPTY_CONTAINER }));
  return [...bills, ...empties].map((row) => ({ ...row, ...heading }));
}

/** The records that hold a B/L's cargo now. A split ends its parent, while a take-out leaves it the rest. */
function partsOf(context: Reading, cargo: Cargo): Cargo[] {
  const { store } = context;
  const parts = store.splitChildren
    .ofParent(cargo.billNumber)
    .filter((child) => !isStillCountedInParent(context, child))
    .flatMap((child) => partsOf(context, store.cargo.get(child)));
  return store.marks.has(cargo.billNumber, "splitParent") ? parts : [cargo, ...parts];
}

/** CHJ 5(2)(D)(b): nothing is deducted for the early arrival of a single package. */
function isStillCountedInParent({ store }: Reading, child: SplitChild): boolean {
  const { earlyArrival } = store.handlings.get(child).before;
  return earlyArrival !== undefined && Object.keys(earlyArrival.deduction.amounts).length === 0;
}

function loaded(context: Reading, day: Day, kind: "export" | "temporaryLanding"): Row[] {
  const { sender, store } = context;
  const lists = sender.ports.flatMap((port) => store.loadingLists.submittedAtPort(port, day));
  return consented(context, lists).flatMap((list) => {
    const { vessel, voyage, carrier, loadingPort } = list;
    const heading = { submissionDate: day, vessel, voyage, carrier, loadingPort };
    const bills = store.loadedBills
      .onList(list)
      .filter((bill) => bill.kind === kind)
      .map((bill) => ({
        ...bill,
        ...fromFiling(landedFilingOf(context, bill), bill.hsCode),
        // Export cargo has the port that it is going to, but landed cargo the one that it came to.
        dischargePort: kind === "export" ? bill.dischargePort : "",
      }));
    // The paper leaves export empties out.
    const empties = kind === "export" ? [] : landedEmpties(context, list);
    return [...bills, ...empties].map((row) => ({ ...row, ...heading }));
  });
}

function landedEmpties({ store }: Reading, list: LoadingList): Row[] {
  return store.loadedContainers
    .onList(list)
    .filter(({ kind, emptyOrFull }) => kind === "temporaryLanding" && emptyOrFull === EMPTY)
    .map(({ containerNumber, containerSize }) => ({ containerNumber, containerSize, ...EMPTY_CONTAINER }));
}

/** Cargo without an advance filing, such as conventional cargo, keeps its own goods code and has no port of origin. */
function fromFiling(filing: Filing | undefined, ownCode: string | undefined): Row {
  return { hsCode: filing?.text.hsCode || ownCode, originPort: filing?.text.originPort };
}

/** The filing for the sailing that landed a B/L. Once its record is purged, only the vessel and the carrier can tell. */
function landedFilingOf(context: Reading, loaded: LoadedBill): Filing | undefined {
  const { store } = context;
  const entry = store.manifestBills.find(loaded);
  if (entry) return filingOf(context, store.cargo.get(entry), entry);
  const filing = store.filings.find(loaded);
  const counts = filing?.vessel === loaded.vessel && filing.carrier === loaded.carrier && !filing.masterBillNumber;
  return counts && loaded.kind !== "export" ? filing : undefined;
}

function consented<Submission extends Manifest | LoadingList>(
  { registry }: Reading,
  submissions: readonly Submission[],
): Submission[] {
  return submissions.filter(({ carrier, submitter }) =>
    [registry.userOfCarrier(carrier), registry.users.get(submitter)].some((user) => user?.statisticsConsent),
  );
}
