import { ccl, clr } from "../../support/messages/outside.js";
import { isStored } from "../world.js";

const isLeaving = (row) => isStored(row) && ["export", "temporaryLanding"].includes(row.kind);
const isOpen = ({ confirmedAt }) => !confirmedAt;
const portOf = (area) => (area.startsWith("2") ? "JPYOK" : "JPTYO");

export const loading = {
  CLR(world) {
    if (world.chance(0.35)) {
      const { billNumber, storedAt } = world.row("cargo", isLeaving);
      const items = {
        loadingType: "B",
        loadingPort: portOf(storedAt),
        bondedArea: storedAt,
        billNumbers: [billNumber],
      };
      return [storedAt.includes("CY") ? storedAt : "1ACAR", clr([], items)];
    }
    const { storedAt } = world.row("containers", isLeaving);
    const here = world.suiting("containers", (row) => isLeaving(row) && row.storedAt === storedAt);
    const containers = (world.chance(0.5) ? here : world.some(here)).map(
      ({ containerNumber, emptyOrFull, containerSize }) => ({
        containerNumber,
        emptyOrFull,
        containerSize,
      }),
    );
    return [storedAt, clr(containers, { loadingPort: portOf(storedAt) })];
  },
  CLD(world) {
    const { submitter, listNumber } = world.row("loadingLists", isOpen);
    return [submitter, { loadingListNumber: listNumber }];
  },
  CCL(world) {
    const { vessel, loadingPort } = world.row("loadingLists", isOpen);
    return ["1ACAR", ccl({ vessel, loadingPort })];
  },
};
