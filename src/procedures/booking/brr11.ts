import { CORRECT, REGISTER } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";
import { ownRequest } from "./common/requests.js";

export const recallRequest = defineProcedure("BRR11", (context) => {
  const { input, sender, store, registry, warn, send } = context;
  const user = sender.code;
  if (input.requestNumber) {
    const request = ownRequest(context, input.requestNumber);
    const addressee = registry.users.get(request.addressee)?.role === "agent" ? request.addressee : "";
    send.recalledRequest(user, { ...request, addressee, processType: CORRECT });
  } else {
    const { emailLists } = store;
    const list = emailLists.find({ user, emailProcedure: "BKR" }) ?? emailLists.find({ user, emailProcedure: "BRR" });
    send.recalledRequest(user, { processType: REGISTER, emailAddresses: list?.emailAddresses });
  }
  warn("sendAgain");
});
