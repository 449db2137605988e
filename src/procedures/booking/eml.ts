import { defineProcedure } from "../procedure.js";

export const registerEmailAddresses = defineProcedure("EML", ({ input, sender, store, refuse }) => {
  const list = { ...input, user: sender.code };
  if (input.emailAddresses.some(Boolean)) store.emailLists.save(list);
  else store.emailLists.remove(store.emailLists.find(list) ?? refuse("nothingToDelete"));
});
