import { randomUUID } from "node:crypto";
import type { Registry } from "../../registry/registry.js";
import type { Fault } from "../../store/centre/faults.js";
import type { Output, Route } from "../../store/centre/outputs.js";

/** The way by which a message came. */
export type Via = "spool" | "http" | "smtp";

interface Request {
  readonly sender: string;
  readonly via: Via;
  readonly fault?: Fault | undefined;
}

const WAYS_BACK: Record<Via, Route> = { spool: "spool", http: "http", smtp: "mailbox" };

/** Decides the one way by which an output leaves, and when. */
export function routeOutput(
  registry: Registry,
  { recipient, destination }: Pick<Output, "recipient" | "destination">,
  { sender, via, fault }: Request,
): Pick<Output, "route" | "notBefore" | "delivered"> & { mailboxUid?: string } {
  const isReply = destination === "Q";
  const notBefore = isReply && fault?.fault === "delay" ? Date.now() + Math.round(fault.seconds * 1000) : 0;
  if (isReply && fault?.fault === "lose") return { route: "held", notBefore, delivered: false };
  if (isReply && via === "http") return { route: "response", notBefore, delivered: true };
  const chosen = registry.users.get(recipient)?.delivery?.via;
  const route = chosen ?? (recipient === sender ? WAYS_BACK[via] : "spool");
  // Only chance will do: after a reset, the same messages give the same IDs and the same bytes.
  return { route, notBefore, delivered: false, mailboxUid: route === "mailbox" ? randomUUID() : "" };
}
