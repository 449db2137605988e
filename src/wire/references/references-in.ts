import { memoize } from "../../runtime/memoize.js";
import { memberOf } from "../item.js";
import type { Item, LayoutNode } from "../layout/model.js";
import { callNumber, type Reference } from "./reference.js";

type Call = Record<"vessel" | "dischargePort" | "dischargePortSuffix", string>;

/** The few items of a group that refer to something, and the groups below it that have such items. */
interface Plan {
  readonly items: readonly Item[];
  readonly groups: readonly { readonly key: string; readonly plan: Plan }[];
}

const NO_CALL: Call = { vessel: "", dischargePort: "", dischargePortSuffix: "" };

/** Adds what a message's values name, by its items' `refersTo`. The same reference may come more than once. */
export function referencesIn(nodes: readonly LayoutNode[], values: object, found: Reference[] = []): Reference[] {
  collect(planOf(nodes), values, NO_CALL, found);
  return found;
}

const planOf: (nodes: readonly LayoutNode[]) => Plan = memoize((nodes) => {
  const members = nodes.map((node) => (node.kind === "repeat" ? node.of : node));
  return {
    items: members.flatMap((member) => (member.kind === "item" && member.refersTo ? member : [])),
    groups: members
      .flatMap((member) => (member.kind === "group" ? { key: member.key, plan: planOf(member.nodes) } : []))
      .filter(({ plan }) => plan.items.length + plan.groups.length > 0),
  };
});

/** A group that names only part of a call takes the rest from the groups around it. */
function collect({ items, groups }: Plan, values: unknown, outer: Call, found: Reference[]): void {
  let call = outer;
  for (const { key, refersTo, width } of items) {
    for (const number of occurrencesOf(values, key)) {
      // What is too wide for its item is no number, but a line that has slipped.
      if (!refersTo || typeof number !== "string" || !number || number.length > width) continue;
      if (isPartOfCall(refersTo)) call = { ...call, [refersTo]: number };
      else found.push({ kind: refersTo, number });
    }
  }
  if (call !== outer && call.vessel && call.dischargePort) found.push({ kind: "call", number: callNumber(call) });
  for (const { key, plan } of groups) {
    for (const occurrence of occurrencesOf(values, key)) collect(plan, occurrence, call, found);
  }
}

const isPartOfCall = (referent: string): referent is keyof Call => referent in NO_CALL;

function occurrencesOf(values: unknown, key: string): readonly unknown[] {
  const value = memberOf(values, key);
  return Array.isArray(value) ? value : [value];
}
