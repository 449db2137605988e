import { centreText } from "../language/catalogue/centre.js";
import type { LooseContext } from "../procedures/procedure.js";
import type { Store } from "../store/store.js";
import { readBody } from "../wire/body.js";
import { checkInput } from "../wire/checks.js";
import type { Frame } from "../wire/frames/frame.js";
import { SYSTEM_IDENTIFIERS } from "../wire/header.js";
import { earlierLayouts, nodesOfAllTables } from "../wire/layout/earlier-tables.js";
import type { OutputLayout, ProcedureLayout, System, Values } from "../wire/layout/model.js";
import { businessKey } from "../wire/output-message.js";
import { referencesIn } from "../wire/references/references-in.js";
import { SUCCEEDED, writeResults } from "../wire/results.js";
import { widened } from "../wire/values.js";
import { type Admission, isEntitled, whoMaySend } from "./admission.js";
import { type Answer, addressOutput, type Envelope, refusal, type UnwrittenOutput } from "./answer.js";
import { createContext, type Effects } from "./context.js";
import { messageFinding, Refusal } from "./refusal.js";

/** Decodes and checks an admitted message, runs its business module, and writes the outputs. */
export function runProcedure(envelope: Envelope, store: Store, admission: Admission, frame: Frame): Answer {
  const layout = earlierLayouts(admission.layout).find((earlier) => earlier === frame.layout);
  const answer = runByTable(envelope, store, admission, layout ?? admission.layout, frame.body);
  if (!layout?.release) return answer;
  return { ...answer, notes: [centreText.earlierTable(layout.code, layout.release), ...(answer.notes ?? [])] };
}

function runByTable(
  envelope: Envelope,
  store: Store,
  admission: Admission,
  layout: ProcedureLayout,
  lines: readonly string[],
): Answer {
  const { layouts, registry } = envelope;
  const { layout: today, procedure, sender } = admission;
  const values = readBody(layout.nodes, lines);
  const defects = checkInput(layouts, layout, { lines, values }, registry);
  const allNodes = today.earlier?.length ? nodesOfAllTables(today) : today.boundTo?.allNodes;
  const input = allNodes ? widened(allNodes, values) : values;
  const key = defects.some(({ item }) => item && layout.subject.includes(item))
    ? ""
    : businessKey(layout.subject, values);

  try {
    checkSender(envelope, admission);
    if (defects.length > 0) throw new Refusal(defects);
    return runModule(envelope, store, { layout, sender }, input, (context) => {
      const [given = {}, { notice }] = [procedure.run(context), layout];
      return notice && { layout: notice, recipient: sender.code, values: echoed(notice, input, given), key };
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...refusalBy(envelope, layout, error, key), references: referencesIn(layout.nodes, values) };
  }
}

export function refusalBy(
  envelope: Envelope,
  layout: ProcedureLayout,
  { findings, system }: Refusal,
  key: string,
): Answer {
  return refusal(answeringIn(envelope, system), layout.refusal, findings, key);
}

const answeringIn = (envelope: Envelope, system: System | undefined): Envelope =>
  system ? { ...envelope, header: { ...envelope.header, system: SYSTEM_IDENTIFIERS[system] } } : envelope;

/** A notice echoes the input, but for the items that the module has given. */
function echoed({ nodes }: OutputLayout, input: Values, given: object): object {
  const keys = nodes.map(({ key }) => key).filter((key) => key in input);
  return Object.assign(Object.fromEntries(keys.map((key) => [key, input[key]])), given);
}

function checkSender({ layouts }: Envelope, { layout, sender }: Admission): void {
  if (sender.temporaryPassword) throw new Refusal([messageFinding(layouts, layout, "temporaryPassword")]);
  if (!isEntitled(layout, sender)) {
    throw new Refusal([messageFinding(layouts, layout, "notEntitled", whoMaySend(layout, sender))]);
  }
}

/**
 * Runs a business module in a savepoint, and writes its outputs there too, so that one which cannot be written undoes
 * the effects. What the module returns goes before the outputs that it has sent.
 */
export function runModule(
  envelope: Envelope,
  store: Store,
  admission: Omit<Admission, "procedure">,
  input: Values,
  module: (context: LooseContext) => UnwrittenOutput | undefined,
): Answer {
  return store.transaction(() => {
    const effects: Effects = { outputs: [], warnings: [], failures: [], resent: [], notes: [], indexTag: "" };
    const notice = module(createContext(envelope, store, admission, input, effects));
    const resultCode = writeResults(envelope.layouts, [SUCCEEDED, ...effects.warnings]);
    const unwritten = [...(notice ? [notice] : []), ...effects.outputs];
    const outputs = unwritten.flatMap((output) =>
      addressOutput(answeringIn(envelope, effects.system), {
        indexTag: output.layout.class === "M" ? effects.indexTag : "",
        ...output,
        // Most outputs have no result code, and many values to copy.
        values: output.layout.nodes.some(({ key }) => key === "resultCode")
          ? { resultCode, ...output.values }
          : output.values,
      }),
    );
    const references = referencesIn(admission.layout.nodes, input);
    for (const { layout, values } of unwritten) referencesIn(layout.nodes, values, references);
    // The failed units say all that this warning would.
    const announcement = admission.layout.rules.get("internalProcessing");
    return {
      accepted: true,
      findings: [...effects.warnings.filter(({ text }) => text !== announcement?.text), ...effects.failures],
      outputs,
      resent: effects.resent,
      notes: effects.notes,
      references,
    };
  });
}
