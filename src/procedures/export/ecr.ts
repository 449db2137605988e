import { defineProcedure } from "../procedure.js";

export const registerExportCargo = defineProcedure("ECR", ({ input, procedure, store, refuse, pick }) => {
  const billNumber = input.exportNumber;
  if (store.cargo.find({ billNumber })) refuse("billRegistered");
  store.cargo.insert({ billNumber, origin: procedure, kind: "export", text: pick("cargoText", input), ...input });
});
