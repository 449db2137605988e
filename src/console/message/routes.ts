import { type Context, Hono } from "hono";
import type { Centre } from "../../centre/centre.js";
import { httpText } from "../../language/catalogue/http.js";
import type { Output } from "../../store/centre/outputs.js";
import { problem } from "../../transports/http/problem.js";
import { queryOf } from "../../transports/http/request.js";
import { type ConsoleParts, show } from "../page.js";
import { display } from "./item-table.js";
import { messagePage, outputPage } from "./pages.js";

export function messagePages({ centre }: ConsoleParts): Hono {
  return new Hono()
    .get("/journal/:id", (context) => {
      const id = context.req.param("id");
      const entry = centre.store.journal.find({ id: Number(id) });
      if (!entry) throw problem(404, httpText.noEntryPage(id));
      return show(context, centre, messagePage(centre, entry, queryOf(context, display)));
    })
    .get("/journal/:id/outputs/:output", (context) =>
      show(context, centre, outputPage(centre, outputOf(centre, context), queryOf(context, display))),
    )
    .get("/journal/:id/outputs/:output/bytes", (context) => {
      const { id, outputCode, emailAddress, bytes } = outputOf(centre, context);
      return context.body(new Uint8Array(bytes), 200, {
        "Content-Type": "application/octet-stream",
        "Content-Disposition": `attachment; filename="${id}-${outputCode.replace(/\W/g, "")}.${emailAddress ? "eml" : "txt"}"`,
      });
    });
}

function outputOf({ store }: Centre, { req }: Context): Output {
  const [entry, id] = [req.param("id"), req.param("output")];
  const output = store.outputs.find({ id: Number(id) });
  if (output?.journalId !== Number(entry)) throw problem(404, httpText.noOutputOfEntry(entry, id));
  return output;
}
