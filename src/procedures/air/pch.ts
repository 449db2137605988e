import { isLifting } from "../customs/common/marking.js";
import { defineProcedure } from "../procedure.js";
import { type AirKinds, markAwb, permitStorage } from "./common/marking.js";

const KINDS: AirKinds = {
  DSP: "disposal",
  DES: "destruction",
  LOS: "lossReported",
  TRA: "transportByHand",
  SZC: "seizedByCustoms",
  SZS: "seizedOnSite",
  HLD: "onHold",
  MAN: "manualHandling",
  DEL: "deletionAccepted",
  ACC: "accidentConfirmed",
};
const [ACCIDENT, STORAGE] = ["ACC", "STO"];

export const registerAirDecision = defineProcedure("PCH", (context) => {
  const { input, store, refuse } = context;
  if (input.kind !== STORAGE) {
    markAwb(context, "import", KINDS);
    if (input.kind === ACCIDENT && !store.airMarks.find({ ...input, side: "import", mark: "accident" }))
      refuse("noAccident");
  } else if (isLifting(input)) {
    store.airStoragePermits.remove(
      store.airStoragePermits.find({ ...input, area: input.bondedArea }) ?? refuse("notPlaced"),
    );
  } else {
    permitStorage(context, input);
  }
});
