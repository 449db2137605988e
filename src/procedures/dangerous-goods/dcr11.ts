import type { Role } from "../../registry/schema.js";
import { CORRECT, REGISTER } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";

const SETTERS: readonly Role[] = ["yard", "agent", "carrier"];

export const recallCutOff = defineProcedure("DCR11", ({ input, sender, store, refuse, warn, send }) => {
  const cutOff = store.cutOffs.find(input);
  if (!SETTERS.includes(sender.role)) return send.cutOff(sender.code, cutOff ?? refuse("cutOffUnknown"));

  warn("sendAgain");
  send.recalled(sender.code, { processType: cutOff ? CORRECT : REGISTER, ...input, ...cutOff });
});
