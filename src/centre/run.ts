import type { Store } from "../store/store.js";
import { readBody } from "../wire/body.js";
import { checkInput } from "../wire/checks.js";
import type { Values } from "../wire/layout/model.js";
import { businessKey } from "../wire/output-message.js";
import { type Finding, SUCCEEDED, writeResults } from "../wire/results.js";
import { type Admission, isEntitled, whoMaySend } from "./admission.js";
import { type Answer, addressOutput, type Envelope, refusal, type UnwrittenOutput } from "./answer.js";
import { createContext, type Effects } from "./context.js";
import { messageFinding, Refusal } from "./refusal.js";

/** Decodes and checks an admitted message, runs its business module, and writes the outputs. */
export function runProcedure(envelope: Envelope, store: Store, admission: Admission, lines: readonly string[]): Answer {
  const { layouts, registry } = envelope;
  const { layout } = admission;
  const input = readBody(layout.nodes, lines);
  const faults = checkInput(layouts, layout, { lines, values: input }, registry);
  const key = faults.some(({ item }) => item && layout.subject.includes(item))
    ? ""
    : businessKey(layout.subject, input);

  try {
    checkSender(envelope, admission);
    if (faults.length > 0) throw new Refusal(faults);
    return store.transaction(() => accept(envelope, store, admission, input, key));
  } catch (error) {
    if (error instanceof Refusal) return refusal(envelope, layout.refusal, error.findings, key);
    throw error;
  }
}

function checkSender({ layouts }: Envelope, { layout, sender }: Admission): void {
  if (sender.temporaryPassword) throw new Refusal([messageFinding(layouts, layout, "temporaryPassword")]);
  if (!isEntitled(layout, sender)) {
    throw new Refusal([messageFinding(layouts, layout, "notEntitled", whoMaySend(layout, sender))]);
  }
}

/** The outputs are written inside the savepoint, so that one which cannot be written undoes the effects too. */
function accept(envelope: Envelope, store: Store, admission: Admission, input: Values, key: string): Answer {
  const { layout, procedure, sender } = admission;
  const effects: Effects = { outputs: [], warnings: [], indexTag: "" };
  const returned = procedure.run(createContext(envelope, store, admission, input, effects));

  const findings: Finding[] = effects.warnings;
  const resultCode = writeResults(envelope.layouts, [SUCCEEDED, ...findings]);
  const notice: UnwrittenOutput[] = layout.notice
    ? [{ layout: layout.notice, recipient: sender.code, values: { ...input, ...returned }, key }]
    : [];
  const outputs = [...notice, ...effects.outputs].flatMap((output) =>
    addressOutput(envelope, {
      ...output,
      values: { resultCode, ...output.values },
      indexTag: output.layout.class === "M" ? effects.indexTag : "",
    }),
  );
  return { accepted: true, findings, outputs };
}
