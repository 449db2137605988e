import { ownBondedArea } from "../common/operators.js";
import { defineProcedure } from "../procedure.js";
import { receive, reportAccident } from "./common/consignments.js";

const TEMPORARY_LANDING = "T";

export const confirmAirArrival = defineProcedure("PKG", (context) => {
  const { input, store } = context;
  const part = { ...input, side: "import" } as const;
  const area = ownBondedArea(context);
  receive(context, part, area);
  if (input.accident) reportAccident(context, part, area);
  if (input.transit) {
    store.airMarks.save({
      ...part,
      mark: input.transit === TEMPORARY_LANDING ? "temporaryLanding" : "changingAircraft",
    });
  }
});
