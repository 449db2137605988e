import { defineProcedure } from "../procedure.js";

export const recallEmailAddresses = defineProcedure("EML11", ({ input, sender, store, refuse, warn, send }) => {
  const lists = store.emailLists
    .ofUser(sender.code)
    .filter(({ emailProcedure }) => !input.emailProcedure || emailProcedure === input.emailProcedure);
  if (lists.length === 0) refuse("noAddresses");

  for (const list of lists) send.recalledList(sender.code, list);
  send.recalledLists(sender.code, { user: sender.code, lists });
  warn("sendAgain");
});
