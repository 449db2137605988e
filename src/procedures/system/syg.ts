import type { Output } from "../../store/centre/outputs.js";
import { groupBy } from "../common/grouping.js";
import { defineProcedure, type Services } from "../procedure.js";

const LIST = "REF";
const MAX_HELD = 9999;

export const retrieveHeldOutputs = defineProcedure("SYG", (context) => {
  const { input, sender, now, store, refuse, send, resend } = context;
  store.outputs.expire(now, sender.code);
  const held = heldOutputs(context);
  const isList = input.request === LIST;
  const chosen = isList ? held : held.filter(({ outputCode }) => outputCode === input.request);
  if (!isList && chosen.length === 0) refuse("nothingHeld");

  const kinds = groupBy(chosen, ({ outputCode }) => outputCode).map((group) => ({
    ...group[0],
    waiting: group.length,
  }));
  send.heldList(sender.code, { count: kinds.length, kinds });
  if (!isList) resend(chosen);
});

/** Replies that a fault has lost, and mail that the user's own server has not taken yet. */
function heldOutputs({ sender, store }: Services): Output[] {
  const outputs = (["held", "smtp"] as const).flatMap((route) =>
    store.outputs.waitingFor(sender.code, route, MAX_HELD),
  );
  return outputs.sort((one, other) => one.id - other.id).slice(0, MAX_HELD);
}
