import { defineProcedure } from "../procedure.js";
import { maySee, namedLoadingData } from "./common/access.js";

export const showLoadingData = defineProcedure("IAL", (context) => {
  const { input, sender, refuse, send } = context;
  const data = namedLoadingData(context, input, (named) => maySee(context, named)) ?? refuse("loadingDataUnknown");
  if (!maySee(context, data)) refuse("notConcerned");
  send.loadingData(sender.code, { ...data.text, ...data });
});
