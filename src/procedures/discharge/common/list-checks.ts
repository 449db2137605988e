import type { ContainerRecord } from "../../../store/common/containers.js";
import type { ContainerList } from "../../../store/discharge/container-lists.js";
import { EMPTY, OUTSIDE_CONVENTION } from "../../common/containers.js";
import { cameFromOutside } from "../../common/new-cargo.js";
import { isSameCall } from "../../common/ports.js";
import type { Checking } from "../../procedure.js";
import { checkUnblocked } from "./container-lists.js";

type JoiningRule =
  | `unlistable${"Landing" | "Export" | "BeforeManifest" | "InTransit" | "BeforeCarryIn"}`
  | "outsideConvention"
  | "alreadyCleared"
  | "containerAccident"
  | "containerOnHold"
  | "notOfListedCall";

export function findOwnList(
  { sender, store, refuse }: Checking<"listUnknown" | "listOfAnother">,
  listNumber: string,
): ContainerList {
  const list = store.containerLists.find({ listNumber }) ?? refuse("listUnknown");
  if (list.submitter !== sender.code) refuse("listOfAnother");
  return list;
}

/** An empty container ends with its permit, and may have to be listed again after DCX. */
export const hasEnded = ({ deleted, emptyOrFull }: ContainerRecord): boolean => deleted && emptyOrFull !== EMPTY;

export function checkOfListedCall(
  { refuse }: Checking<"notOfListedCall">,
  list: ContainerList,
  container: ContainerRecord,
  index?: number,
): void {
  const isSameShare = container.carrier === list.carrier && container.operator === list.operator;
  if (!isSameCall(container, list) || !isSameShare) refuse("notOfListedCall", index);
}

/** What a container that a user has named must pass to be cleared by a list. */
export function checkMayJoin(
  context: Checking<JoiningRule>,
  list: ContainerList,
  container: ContainerRecord,
  index?: number,
): void {
  const { store, refuse } = context;
  if (container.kind === "temporaryLanding") refuse("unlistableLanding", index);
  if (container.kind === "export") refuse("unlistableExport", index);
  if (container.convention === OUTSIDE_CONVENTION) refuse("outsideConvention", index);
  if (!cameFromOutside(container) && container.origin !== "SAI") {
    if (!store.manifests.find(container)?.submittedAt) refuse("unlistableBeforeManifest", index);
    if (container.cleared) refuse("alreadyCleared", index);
  }
  if (container.boundFor) refuse("unlistableInTransit", index);
  checkUnblocked(context, container, index);
  checkOfListedCall(context, list, container, index);
  if (container.origin === "CYD01" && !container.carriedInAt) refuse("unlistableBeforeCarryIn", index);
}
