import { STATE_CODES } from "../common/clearance/life-cycle.js";
import { defineProcedure } from "../procedure.js";
import { completed } from "./common/declarations.js";
import { importValues } from "./common/documents.js";

export const listImports = defineProcedure("IDI", (context) => {
  const { input, sender, today, store, registry, send, page } = context;
  const office = [...registry.customsOffices.values()].find(({ user }) => user === sender.code);
  const [status = ""] = Object.entries(STATE_CODES).find(([, code]) => code === input.state) ?? [];
  const filter = {
    day: input.day || today,
    customsOffice: office?.code ?? "",
    user: office ? "" : sender.code,
    status,
  };
  const rows = page("list", {
    fetch: (after, limit) => store.importDeclarations.pageOfDay(filter, after, limit),
    keyOf: ({ declarationNumber }) => declarationNumber,
  });
  const declarations = rows.map((row) => ({
    ...importValues(context, completed(context, row)),
    billNumber: row.billNumber,
  }));
  send.list(sender.code, { day: filter.day, declarations });
});
