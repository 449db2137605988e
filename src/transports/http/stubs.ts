import { Hono } from "hono";
import { addStub } from "../../centre/control/stubs.js";
import { decodeText } from "../../files/text-file.js";
import type { AddedStub } from "../../store/centre/stubs.js";
import type { ListenerParts } from "../listener.js";
import { BODY, bytesOf } from "./request.js";

const describe = ({ id, entry }: AddedStub): object => ({ id, ...entry });

export function stubRoutes({ centre }: ListenerParts): Hono {
  const { stubs } = centre.store;
  return new Hono()
    .get("/stubs", (context) => context.json(stubs.all().map(describe)))
    .post("/stubs", async (context) => {
      const text = decodeText(await bytesOf(context), BODY);
      return context.json(describe(addStub(centre, text, BODY)), 201);
    })
    .delete("/stubs", (context) => {
      stubs.clear();
      return context.body(null, 204);
    });
}
