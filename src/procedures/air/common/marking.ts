import type { AirMark } from "../../../store/air/air-marks.js";
import type { AwbKey } from "../../../store/air/awbs.js";
import { isLifting } from "../../customs/common/marking.js";
import type { Checking, Context } from "../../procedure.js";
import { isStoragePlace } from "./routes.js";

export type AirKinds = Readonly<Record<string, AirMark>>;

/** Places the mark that the input's kind names on its AWB or lifts it, as the input says. */
export function markAwb(context: Context<"PCH" | "ZAS">, side: AwbKey["side"], kinds: AirKinds): void {
  const { procedure, input, store, refuse } = context;
  const mark = kinds[input.kind];
  if (!mark) throw new Error(`${procedure} has no effect for the kind ${input.kind}`);
  const key = { side, awbNumber: input.awbNumber, mark };
  if (!store.awbs.find(key)) refuse("awbUnknown");
  const placed = store.airMarks.find(key);
  if (isLifting(input)) store.airMarks.remove(placed ?? refuse("notPlaced"));
  else if (placed) refuse("alreadyPlaced");
  else store.airMarks.insert({ ...key, area: input.bondedArea });
}

export function permitStorage(
  context: Checking<"permitEndPassed" | "awbUnknown" | "notStoragePlace">,
  permit: Record<"awbNumber" | "bondedArea" | "applicant" | "permitEnd", string>,
): void {
  const { procedure, today, store, refuse } = context;
  if (permit.permitEnd < today) refuse("permitEndPassed");
  if (!store.awbs.find({ ...permit, side: "import" })) refuse("awbUnknown");
  if (!isStoragePlace(context, permit.bondedArea)) refuse("notStoragePlace");
  store.airStoragePermits.save({ ...permit, area: permit.bondedArea, grantedThrough: procedure });
}
