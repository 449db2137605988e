import { defineProcedure } from "../procedure.js";
import { maySee } from "./common/access.js";

export const showLoadingData = defineProcedure("IAL", (context) => {
  const { input, sender, store, refuse, send } = context;
  const data = store.loadingData.find(input) ?? refuse("loadingDataUnknown");
  if (!maySee(context, data)) refuse("notConcerned");
  send.loadingData(sender.code, { ...data.text, ...data });
});
