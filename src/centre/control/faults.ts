import * as z from "zod";
import { centreText } from "../../language/catalogue/centre.js";
import { errorText } from "../../language/catalogue/errors.js";
import type { Text } from "../../language/text.js";
import type { Registry } from "../../registry/registry.js";
import { FAULT_KINDS, type Fault } from "../../store/centre/faults.js";
import type { Store } from "../../store/store.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import type { Finding } from "../../wire/results.js";
import { systemFinding } from "../admission.js";

const MAX_DELAY_SECONDS = 600;

/** A fault as a scenario, a request or a program injects it: `{ fault: A0011, user: 1ACAR, procedure: MFR, times: 2 }`. */
export const faultInjection = z.strictObject({
  fault: z.enum(FAULT_KINDS),
  user: z.string().default(""),
  procedure: z.string().default(""),
  times: z.coerce.number<number | string>().int().min(1).default(1),
  seconds: z.coerce.number<number | string>().min(0).max(MAX_DELAY_SECONDS).default(1),
});

/** A fault with a misspelt code would wait for ever, without a word. */
export function whyFaultCannotStrike(
  { layouts, registry, store }: { layouts: Layouts; registry: Registry; store?: Store },
  { user, procedure }: Pick<Fault, "user" | "procedure">,
): Text | undefined {
  if (user && !registry.users.has(user)) {
    return errorText.faultUser(JSON.stringify(user));
  }
  const isStubbed = [...registry.stubs, ...(store?.stubs.all() ?? [])].some((stub) => stub.procedure === procedure);
  if (!procedure || isStubbed || layouts.isSimulated(procedure)) return undefined;
  return errorText.faultProcedure(JSON.stringify(procedure));
}

/** The refusal that a fault stands for. A delay and a loss touch only the reply. */
export function findingOfFault(layouts: Layouts, fault: Fault | undefined): Finding | undefined {
  const rule =
    fault &&
    [...layouts.sharedRules("systemCodes").values()].find(({ code, ourCode = code }) => ourCode === fault.fault);
  return rule && systemFinding(layouts, rule.name, centreText.injected);
}
