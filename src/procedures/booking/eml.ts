import type { Blocks } from "../../generated/layouts.js";
import { type Context, defineProcedure } from "../procedure.js";

export const registerEmailAddresses = defineProcedure("EML", (context) => {
  const { input, sender, earlierTable, refuse } = context;
  if (!earlierTable && input.user !== sender.code) refuse("otherUser");
  const lists = earlierTable ? [{ ...input, recipientNames: [] }] : input.lists;
  for (const [index, list] of lists.entries()) replaceList(context, list, index);
  return { emailProcedure: lists[0]?.emailProcedure };
});

function replaceList({ sender, store, refuse }: Context<"EML">, entered: Blocks["emailList"], index: number): void {
  const list = { ...entered, user: sender.code };
  const [address, name] = [list.emailAddresses.findIndex(Boolean), list.recipientNames.findIndex(Boolean)];
  const repeated = list.emailAddresses.findIndex((one, place, all) => one && all.indexOf(one) < place);
  if (repeated >= 0) refuse("addressRepeated", index, repeated);
  if (!list.emailProcedure) {
    if (address >= 0) refuse("addressWithoutProcedure", index, address);
    if (name >= 0) refuse("nameWithoutProcedure", index, name);
  } else if (address >= 0) store.emailLists.save(list);
  else store.emailLists.remove(store.emailLists.find(list) ?? refuse("nothingToDelete", index));
}
