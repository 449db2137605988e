import { defineProcedure } from "../procedure.js";
import { checkConsignment } from "./common/declarations.js";

export const makeContactSheet = defineProcedure("DDR01", (context) => {
  const { input, sender, today, send } = context;
  checkConsignment(context, input);
  send.contactSheet(sender.code, { issueDate: today, issuerName: sender.name, ...input });
});
