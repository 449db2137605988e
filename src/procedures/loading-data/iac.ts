import { POSITION } from "../../store/loading-data/loading-data.js";
import { defineProcedure } from "../procedure.js";
import { maySee } from "./common/access.js";

/** No booking or B/L number holds one. */
const SEPARATOR = ",";

export const listLoadingData = defineProcedure("IAC", (context) => {
  const { input, sender, store, page, refuse, send } = context;
  const entries = page("list", {
    fetch: (after, limit) => {
      const later = store.loadingData.ofVoyage(input, after.split(SEPARATOR));
      return later.filter((data) => maySee(context, data)).slice(0, limit);
    },
    keyOf: (data) => POSITION.map((key) => data[key]).join(SEPARATOR),
  });
  if (entries.length === 0) refuse("nothingFound");
  send.list(sender.code, { entries, ...input });
});
