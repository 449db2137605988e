import type { Outputs } from "../../../generated/layouts.js";
import type { Cargo } from "../../../store/common/cargo.js";
import { customsOverArea } from "../../common/customs.js";
import { checkUnmarked, placeMark, RELEASING_MARKS } from "../../common/marks.js";
import { accessTo } from "../../common/storage-places.js";
import { isMasterCarriedIn } from "../../house-cargo/common/changeable-houses.js";
import type { Context, Draft, Sending } from "../../procedure.js";

/** The input's cargo, and the place that keeps it. A house that waits for CTS lies where its master does. */
export function findCorrectable(context: Context<"SAI" | "SAI11">): { cargo: Cargo; area: string } {
  const { input, store, refuse } = context;
  const cargo = store.cargo.find(input);
  if (!cargo || cargo.deleted || cargo.kind === "export") return refuse("billUnknown");
  const house = store.houses.find(input);
  const isUnsorted = house !== undefined && !house.sortedAt;
  if (isUnsorted && !isMasterCarriedIn(context, house.masterBillNumber)) refuse("notInStorage");
  const holder = isUnsorted ? store.cargo.get({ billNumber: house.masterBillNumber }) : cargo;
  const area = holder.storedAt || refuse("notInStorage");
  if (!accessTo(context, area)) refuse("keptByAnother");
  checkUnmarked(context, cargo.billNumber, ["manualHandling", "onHold", "correctionPending", "accident"]);
  if (store.marks.has(cargo.billNumber, ...RELEASING_MARKS)) refuse("outOfBond");
  return { cargo, area };
}

/** 訂正保留: nothing more can be done with the cargo until customs, which is told, releases it. */
export function holdCorrection(
  context: Sending<{ pendingCorrection: "SZZ449" }>,
  cargo: Cargo,
  area: string,
  grounds: Pick<Draft<Outputs["SZZ449"]>, "reason" | "explanation" | "formerBillNumber">,
): void {
  const { procedure, sender, send } = context;
  placeMark(context, cargo.billNumber, "correctionPending");
  const correction = { ...grounds, procedure, corrector: sender.code, bondedArea: area };
  send.pendingCorrection(customsOverArea(context, area), { ...cargo, ...correction });
}
