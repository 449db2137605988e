import type { ContainerList } from "../../store/discharge/container-lists.js";
import { checkOrRequestOvertime } from "../common/office-hours.js";
import { type Context, defineProcedure } from "../procedure.js";
import { clearContainer, officeForList, submitList } from "./common/container-lists.js";
import { checkMayJoin, findOwnList, hasEnded } from "./common/list-checks.js";

export const submitContainerList = defineProcedure("DCL02", (context) => {
  const { input, sender, store, refuse, warn, attempt, send } = context;
  const list = findOwnList(context, input.listNumber);
  if (list.submittedAt) refuse("listSubmitted");
  const outOfHours = checkOrRequestOvertime(context, officeForList(context, list), "bonded", input.overtimeFlag);

  warn("internalProcessing");
  const failures = store.listedContainers.onList(list).flatMap(({ containerNumber }) => {
    const { succeeded, resultCode } = attempt(() => submitContainer(context, list, containerNumber), containerNumber);
    return succeeded ? [] : { containerNumber, resultCode };
  });
  submitList(context, list.listNumber, outOfHours);
  if (failures.length > 0) send.listErrors(sender.code, { ...list, containers: failures });
});

function submitContainer(context: Context<"DCL02">, list: ContainerList, containerNumber: string): void {
  const { store, refuse } = context;
  const { listNumber } = list;
  const container = store.containers.find({ containerNumber }) ?? refuse("notOfListedCall");
  if (hasEnded(container)) refuse("notOfListedCall");
  checkMayJoin(context, list, container);
  if (container.listNumber) refuse("alreadyCleared");
  store.listedContainers.save({ ...container, listNumber, submitted: true });
  clearContainer(context, container, listNumber);
}
