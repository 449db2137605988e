import { arrivalValues } from "../common/carry-in.js";
import { defineProcedure, type TaskContext } from "../procedure.js";
import { checkForImport, currentCargo, isLifting } from "./common/marking.js";

export const applyForAnimalQuarantine = defineProcedure(
  "ZAQ",
  (context) => {
    const { input, procedure, sender, store, refuse } = context;
    const { billNumber, bondedArea } = input;
    const key = { procedure, task: "start", reference: billNumber, billNumber };
    const waiting = store.automaticStarts.find(key);
    if (isLifting(input)) {
      if ((waiting ?? refuse("notPlaced")).user !== sender.code) refuse("otherApplicant");
      store.automaticStarts.cancel(key);
      return;
    }

    const cargo = currentCargo(context, input);
    checkForImport(context, cargo);
    if (waiting) refuse("alreadyPlaced");
    if (cargo.storedAt && (!bondedArea || bondedArea === cargo.storedAt)) refuse("carriedInAlready");
    store.automaticStarts.insert({ ...key, user: sender.code, moment: "I", area: bondedArea });
  },
  { start },
);

function start({ sender, store, send }: TaskContext<"ZAQ">, billNumber: string): void {
  const cargo = store.cargo.get({ billNumber });
  send.application(sender.code, {
    ...arrivalValues(cargo, { area: cargo.storedAt, at: cargo.carriedInAt }),
    applicationNumber: store.counters.issue("quarantineApplication"),
  });
}
