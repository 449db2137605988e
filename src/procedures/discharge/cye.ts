import { arrivalAt, carryInFromOutside, warnOfCarryInMoment } from "../common/from-outside.js";
import { ownBondedArea } from "../common/operators.js";
import { defineProcedure } from "../procedure.js";
import { storedSince } from "./common/outside-containers.js";

export const carryInAnnounced = defineProcedure("CYE", (context) => {
  const { input, sender, now, store, refuse } = context;
  const arrival = arrivalAt(ownBondedArea(context), input);
  const containers = store.containers.announcedTo(sender.code, input.outsideApproval);
  if (containers.length === 0) refuse("nothingAnnounced");

  for (const container of containers) store.containers.update(container, { ...storedSince(arrival), updatedAt: now });
  const billNumbers = new Set(containers.flatMap(({ containerNumber }) => store.stowage.billsIn(containerNumber)));
  const carriedIn = [...billNumbers].map((billNumber) => carryInFromOutside(context, billNumber, arrival));

  warnOfCarryInMoment(context, input, carriedIn);
  return { containerCount: containers.length, billCount: carriedIn.length };
});
