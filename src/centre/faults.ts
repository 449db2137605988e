import { z } from "zod";
import { FAULT_KINDS, type Fault } from "../store/faults.js";
import type { Layouts } from "../wire/layout/layouts.js";
import type { Finding } from "../wire/results.js";
import { systemFinding } from "./admission.js";

const MAX_DELAY_SECONDS = 600;

/** A fault as a scenario, a request or a program orders it: `{ fault: A0011, user: 1ACAR, procedure: MFR, times: 2 }`. */
export const faultOrder = z.strictObject({
  fault: z.enum(FAULT_KINDS),
  user: z.string().default(""),
  procedure: z.string().default(""),
  times: z.coerce.number<number | string>().int().min(1).default(1),
  seconds: z.coerce.number<number | string>().min(0).max(MAX_DELAY_SECONDS).default(1),
});

/** The refusal that a fault stands for. A delay and a loss touch only the reply. */
export function findingOfFault(layouts: Layouts, fault: Fault | undefined): Finding | undefined {
  const rule = fault && [...layouts.sharedRules("systemCodes").values()].find(({ code }) => code === fault.fault);
  return rule && systemFinding(layouts, rule.name, "A fault rule ordered this answer.");
}
