import { announceCancelledStarts, arrivalValues, isForCustoms, recordAccident } from "../common/carry-in.js";
import { customsOverArea } from "../common/customs.js";
import { checkUnmarked } from "../common/marks.js";
import { accessTo } from "../common/storage-places.js";
import { type Context, defineProcedure } from "../procedure.js";

export const reportCargoCondition = defineProcedure("CCX", (context) => {
  const { input, store, refuse, send } = context;
  const cargo = store.cargo.find(input);
  if (!cargo || cargo.deleted) return refuse("billUnknown");
  const area = cargo.storedAt || refuse("notInStorage");
  if (!accessTo(context, area)) refuse("keptByAnother");
  checkUnmarked(context, cargo.billNumber, ["manualHandling", "correctionPending"]);

  const cancelled = recordAccident(context, cargo.billNumber, area, input);
  const accidentNumber = input.accidentNumber ? replaceNotice(context) : cargo.accidents.length + 1;
  if (isForCustoms(input)) {
    send.accident(customsOverArea(context, area), {
      ...arrivalValues(cargo, { area, at: cargo.carriedInAt }),
      ...input,
    });
  }
  announceCancelledStarts(context, cancelled);
  return { accidentNumber };
});

/** The notice that has just been added takes the place of the one that it corrects, whose date and area it keeps. */
function replaceNotice({ input, store, refuse, pick }: Context<"CCX">): number {
  const accidents = store.cargo.get(input).accidents.slice(0, -1);
  const index = Number(input.accidentNumber) - 1;
  const corrected = { ...(accidents[index] ?? refuse("accidentUnknown")), ...pick("accidentReport", input) };
  store.cargo.update(input, { accidents: accidents.with(index, corrected) });
  return index + 1;
}
