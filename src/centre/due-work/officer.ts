import type { Outputs } from "../../generated/layouts.js";
import { matches } from "../../registry/matching.js";
import type { OfficerMessage } from "../../store/centre/officer-messages.js";
import { addMinutes, type Stamp } from "../../time/stamp.js";
import { readBody } from "../../wire/body.js";
import { fromDocument } from "../../wire/document.js";
import type { Frame } from "../../wire/frames/frame.js";
import { readFrames } from "../../wire/frames/read-frames.js";
import type { WrittenOutput } from "../answer.js";
import { withCredentials } from "../credentials.js";
import type { Workings } from "../workings.js";
import { type Copy, DECLARATION_COPIES, type Decision, examineDeclaration } from "./officer-declarations.js";

const FILING_REPORT = "SZZ001";
const DECLARATIONS_TO_EXAMINE = ["SZZ400", "AZZ011"];
const [PLACE, LIFT] = ["9", "1"];

/** The scripted customs officer reads what customs is sent, and plans the messages that the registry's rules call for. */
export function briefOfficer(workings: Workings, outputs: readonly WrittenOutput[], now: Stamp): void {
  const { layouts, registry, store } = workings;
  if (registry.officerRules.length === 0) return;
  for (const { recipient: user, bytes } of outputs) {
    if (registry.users.get(user)?.role !== "customs") continue;
    const decisions = readFrames(layouts, bytes).flatMap((frame) => decide(workings, frame));
    for (const { afterMinutes, ...message } of decisions) {
      store.officerMessages.insert({ user, dueAt: addMinutes(now, afterMinutes), ...message });
    }
  }
}

/** The officer's message as any client would send it. */
export function officerFrames({ layouts, registry }: Workings, { user, procedure, items }: OfficerMessage): Frame[] {
  const document = withCredentials(layouts, registry, { header: { user, procedure }, items });
  return readFrames(layouts, fromDocument(layouts, document));
}

function decide(workings: Workings, { layout, body }: Frame): Decision[] {
  if (layout?.code === FILING_REPORT) return screen(workings, readBody(layout.nodes, body) as Outputs["SZZ001"]);
  const direction = DECLARATION_COPIES[layout?.code ?? ""];
  if (layout && direction) return examineDeclaration(workings, direction, readBody(layout.nodes, body) as Copy);
  if (!layout || !DECLARATIONS_TO_EXAMINE.includes(layout.code)) return [];
  return examine(workings, readBody(layout.nodes, body) as Outputs["SZZ400" | "AZZ011"]);
}

function screen({ registry, store }: Workings, filing: Outputs["SZZ001"]): Decision[] {
  const { billNumber, goods, filer, loadingPort } = filing;
  const facts = { billNumber, goods, filer, loadingPort, consignor: filing.consignor.name };
  const rule = registry.officerRules.filter((rule) => rule.on === "filing").find((rule) => matches(rule, facts));
  const isInHand = store.advanceNotices.find(filing) || store.officerMessages.hasAnyOn(billNumber);
  if (!rule || filing.deleted || isInHand) return [];

  const notice = (processType: string, afterMinutes: number): Decision => ({
    procedure: "CDN01",
    reference: billNumber,
    items: { processType, billNumber, noticeCode: rule.notice, noticeSubject: rule.subject },
    afterMinutes,
  });
  const lifting = rule.liftAfterMinutes === undefined ? [] : [notice(LIFT, rule.afterMinutes + rule.liftAfterMinutes)];
  return [notice(PLACE, rule.afterMinutes), ...lifting];
}

function examine({ registry, store }: Workings, declaration: Outputs["SZZ400" | "AZZ011"]): Decision[] {
  const { transportNumber, destination } = declaration;
  const rules = registry.officerRules.filter((rule) => rule.on === "examination");
  const rule = rules.find((rule) => matches(rule, { declarant: declaration.declarant, destination }));
  if (!rule || store.officerMessages.hasAnyOn(transportNumber)) return [];
  return [
    { procedure: "CET", reference: transportNumber, items: { transportNumber }, afterMinutes: rule.afterMinutes },
  ];
}
