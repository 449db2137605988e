import { defineProcedure } from "../procedure.js";
import { changeableVanning } from "./common/vanned-container.js";

export const recallVanningToCorrect = defineProcedure("VAD11", (context) => {
  const container = changeableVanning(context);
  context.send.recalled(context.sender.code, { ...container, destination: container.storedAt || container.boundFor });
});
