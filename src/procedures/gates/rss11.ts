import { CORRECT, REGISTER } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";
import { containersToCollect, holderOf, ownCollectionNotice } from "./common/collections.js";

export const recallCollection = defineProcedure("RSS11", (context) => {
  const { input, sender, refuse, warn, send } = context;
  const { billNumber } = input;
  const notice = ownCollectionNotice(context, billNumber);
  warn("sendAgain");
  if (notice) return send.recalledNotice(sender.code, { processType: CORRECT, ...notice });

  const numbers = containersToCollect(context, billNumber);
  const addressee = holderOf(context, numbers[0] ?? refuse("noContainers"));
  const containers = numbers.map((containerNumber) => ({ containerNumber }));
  send.recalledNotice(sender.code, { processType: REGISTER, billNumber, addressee, containers });
});
