import { byContainer, cargoIn, pairs } from "./changes.js";

const callOf = ({ vessel, dischargePort, dischargePortSuffix }) => `${vessel} ${dischargePort}${dischargePortSuffix}`;
const voyageOf = (record) => (record.kind === "export" ? "an export" : callOf(record));

/** A B/L that CMF03 has sent on passes to its next port only with the last of its containers. */
const isFollowing = (data, { billNumber }, container) =>
  data.manifestBills.some(
    (entry) => entry.billNumber === billNumber && entry.enteredWith === "CMF03" && callOf(entry) === callOf(container),
  );

/** A live container serves one voyage. */
export function* containerServesOneVoyage(step) {
  const { after } = step;
  for (const [was, container] of pairs(step, "containers", byContainer)) {
    if (!container) continue;
    const { containerNumber } = container;
    const held = cargoIn(after, containerNumber);
    for (const cargo of held) {
      if (!container.deleted && !isFollowing(after, cargo, container) && voyageOf(cargo) !== voyageOf(container)) {
        yield `${containerNumber} serves ${voyageOf(container)}, and holds ${cargo.billNumber} of ${voyageOf(cargo)}`;
      }
    }
    const isAboard = (entry) =>
      entry.containerNumber === containerNumber &&
      !entry.dischargedAt &&
      !entry.temporaryLanding &&
      entry.enteredWith !== "CMF03" &&
      entry.operator !== "99999";
    if (!container.deleted && new Set(after.manifestContainers.filter(isAboard).map(callOf)).size > 1) {
      yield `${containerNumber} is aboard for two calls`;
    }
    // The containers of a lot may sail one by one.
    const hasSailed = after.loadedContainers.some((row) => row.containerNumber === containerNumber);
    const stranded = container.deleted && !hasSailed && held.find(({ storedAt }) => storedAt);
    if (stranded) yield `${containerNumber} has ended, and holds ${stranded.billNumber}`;
    if (!container.deleted && container.emptyOrFull === "4" && held.length > 0) {
      yield `${containerNumber} is empty, and holds ${held[0].billNumber}`;
    }

    // NACCS frees an import container for export once it is cleared, and an idle export container (MFR 4(5)③).
    const isReleased =
      (was?.cleared && container.kind === "export") ||
      (was?.kind === "export" && was.updatedAt.slice(0, 8) < container.updatedAt.slice(0, 8));
    const left =
      was && !was.deleted && !isReleased && voyageOf(was) !== voyageOf(container)
        ? cargoIn(step.before, containerNumber)
        : [];
    for (const { billNumber } of left) {
      const cargo = after.cargo.find((row) => row.billNumber === billNumber && !row.deleted);
      if (cargo && !isFollowing(after, cargo, container) && voyageOf(cargo) === voyageOf(was)) {
        yield `${containerNumber} has gone to ${voyageOf(container)}, from under ${billNumber} of ${voyageOf(was)}`;
      }
    }
  }
}
