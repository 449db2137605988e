import { defineProcedure } from "../procedure.js";
import { isInJapan } from "../shared/ports.js";

export const registerImportDeclaration = defineProcedure("IDA", ({ input, sender, store, refuse }) => {
  if (!isInJapan(input.dischargePort)) refuse("portNotInJapan");

  const declarationNumber = store.counters.issue("importDeclaration");
  return store.importDeclarations.insert({ ...input, declarationNumber, declarant: sender.code });
});
