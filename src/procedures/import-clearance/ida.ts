import { isInJapan } from "../common/ports.js";
import { defineProcedure } from "../procedure.js";

export const registerImportDeclaration = defineProcedure("IDA", ({ input, sender, store, refuse }) => {
  if (!isInJapan(input.dischargePort)) refuse("portNotInJapan");

  const declarationNumber = store.counters.issue("importDeclaration");
  return store.importDeclarations.insert({ ...input, declarationNumber, declarant: sender.code });
});
