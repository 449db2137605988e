import { defineProcedure } from "../procedure.js";
import { receive } from "./common/consignments.js";

const TEMPORARY_LANDING = "T";

export const confirmAirArrival = defineProcedure("PKG", (context) => {
  const { input, store } = context;
  const part = { ...input, side: "import" } as const;
  receive(context, part);
  if (input.transit) {
    store.airMarks.save({
      ...part,
      mark: input.transit === TEMPORARY_LANDING ? "temporaryLanding" : "changingAircraft",
    });
  }
});
