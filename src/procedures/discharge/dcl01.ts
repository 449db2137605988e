import type { ContainerList } from "../../store/discharge/container-lists.js";
import { checkActsForCarrier } from "../common/carriers.js";
import { areaOfOperator, checkOperator } from "../common/operators.js";
import { type Context, defineProcedure } from "../procedure.js";
import { openList } from "./common/container-lists.js";
import { checkOfListedCall, findOwnList, hasEnded } from "./common/list-checks.js";

const [REGISTER, REMOVE] = ["9", "3"];
const MAX_CONTAINERS = 9999;

export const registerContainerList = defineProcedure("DCL01", (context) => {
  const { input, store, refuse } = context;
  const list = input.processType === REGISTER ? openOwnList(context) : findOwnList(context, input.listNumber);
  if (list.submittedAt) refuse("listSubmitted");

  const { listNumber } = list;
  for (const [index, containerNumber] of input.containerNumbers.entries()) {
    const listed = store.listedContainers.find({ listNumber, containerNumber });
    if (input.processType === REMOVE) {
      store.listedContainers.remove(listed ?? refuse("notOnList", index));
      continue;
    }
    if (listed) refuse("alreadyOnList", index);
    const container = store.containers.find({ containerNumber }) ?? refuse("containerUnknown", index);
    if (hasEnded(container)) refuse("containerUnknown", index);
    checkOfListedCall(context, list, container, index);
    store.listedContainers.insert({ ...container, listNumber });
  }

  const containerCount = store.listedContainers.countOn(list);
  if (containerCount > MAX_CONTAINERS) refuse("listFull");
  if (containerCount === 0) store.containerLists.remove(list);
  return { listNumber, containerCount };
});

function openOwnList(context: Context<"DCL01">): ContainerList {
  const { input, sender, refuse } = context;
  checkActsForCarrier(context, input);
  if (sender.role === "yard" && sender.code !== input.operator) refuse("otherYard");
  if (sender.role === "yard" && !sender.brokerLicence) refuse("unlicensed");
  checkOperator(context, input.operator);
  const bondedArea = areaOfOperator(context, input.operator) ?? "";
  return openList(context, { ...input, bondedArea }, input.containerManager || input.carrier);
}
