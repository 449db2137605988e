import type { Text } from "../language/text.js";
import type { LooseContext, Outcome, Send, Sender, Services } from "../procedures/procedure.js";
import type { Output } from "../store/centre/outputs.js";
import type { Store } from "../store/store.js";
import { dayOf } from "../time/stamp.js";
import { systemOf } from "../wire/header.js";
import type { OutputLayout, System, Values } from "../wire/layout/model.js";
import { underCode } from "../wire/layout/output-codes.js";
import { type Finding, SUCCEEDED, writeResults } from "../wire/results.js";
import { copyValues } from "../wire/values.js";
import { cursorIn, indexTagFor } from "./addressing/index-tag.js";
import type { Admission } from "./admission.js";
import type { Envelope, UnwrittenOutput } from "./answer.js";
import { messageFinding, Refusal, ruleFindings } from "./refusal.js";

/** What a business module has asked for, besides its changes to the store. */
export interface Effects {
  readonly outputs: UnwrittenOutput[];
  readonly warnings: Finding[];
  /** Why units of internal processing failed. */
  readonly failures: Finding[];
  readonly resent: Output[];
  readonly notes: Text[];
  indexTag: string;
  system?: System;
}

export function createContext(
  { layouts, registry, header, now }: Envelope,
  store: Store,
  { layout, sender }: Omit<Admission, "procedure">,
  input: Values,
  effects: Effects,
): LooseContext {
  const { outputs, warnings } = effects;

  const send: Record<string, Sender<object>> = {};
  for (const [name, declared] of layout.outputs) {
    const sendIn =
      (output: OutputLayout): Send<object> =>
      (to, values, emailAddresses) => {
        for (const recipient of new Set([to].flat())) {
          if (recipient) outputs.push({ recipient, values, emailAddresses, ...declared, layout: output });
        }
      };
    // A user's layout may have replaced the output's own code.
    const as = (code: string): Send<object> => sendIn(underCode(declared.layout, code) ?? declared.layout);
    send[name] = Object.assign(sendIn(declared.layout), { as });
  }

  function warn(rule: string, index?: number, inner?: number): void {
    warnings.push(...ruleFindings(layout, input, rule, index, inner));
  }

  function refuse(rule: string, index?: number, inner?: number): never {
    throw new Refusal(ruleFindings(layout, input, rule, index, inner), effects.system);
  }

  function attempt(unit: () => void, number?: string): Outcome {
    const [outputsBefore, warningsBefore] = [outputs.length, warnings.length];
    try {
      store.transaction(unit);
      return { succeeded: true, resultCode: writeResults(layouts, [SUCCEEDED, ...warnings.splice(warningsBefore)]) };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      outputs.length = outputsBefore;
      warnings.length = warningsBefore;
      for (const finding of error.findings) effects.failures.push({ ...finding, unit: number ?? finding.value ?? "" });
      return { succeeded: false, resultCode: writeResults(layouts, error.findings) };
    }
  }

  const page: LooseContext["page"] = (output, { fetch, keyOf, sectionOf = () => "" }) => {
    const count = layout.outputs.get(output)?.layout.rowsPerPage;
    if (!count) throw new Error(`${output} does not end in a repetition, so it has no pages`);
    const after = cursorIn(header.indexTag, input);
    if (after === undefined) throw new Refusal([messageFinding(layouts, layout, "indexTag")]);

    const found = fetch(after, count + 1);
    const [section] = found.map(sectionOf);
    const rows = found.slice(0, count).filter((row) => sectionOf(row) === section);
    const last = rows.at(-1);
    if (last !== undefined && found.length > rows.length) {
      effects.indexTag = indexTagFor(keyOf(last), input);
      warn("moreData");
    }
    return rows;
  };

  function pick(block: string, values: object): Values {
    return copyValues(layouts.block(block), values);
  }

  const services: Services = {
    procedure: layout.code,
    earlierTable: layout.release ?? layout.boundTo?.release,
    system: systemOf(header),
    sender,
    idNumber: header.idNumber,
    now,
    today: dayOf(now),
    store,
    registry,
    attempt,
    pick: pick as Services["pick"],
    resend: (held) => void effects.resent.push(...held),
    note: (text) => void effects.notes.push(text),
    answerIn: (system) => void Object.assign(effects, { system }),
  };
  return { input, refuse, warn, send, page, ...services };
}
