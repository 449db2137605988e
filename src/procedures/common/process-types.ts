import type { Refuse } from "../procedure.js";

/** The usual values of 処理区分コード. */
export const [REGISTER, CORRECT, CANCEL] = ["9", "5", "1"] as const;

/** A registration needs its key to be free, and a correction or cancellation needs the record that has it. */
export function checkProcessType<Rule extends string>(
  { input, refuse }: { readonly input: { readonly processType: string }; readonly refuse: Refuse<NoInfer<Rule>> },
  record: object | undefined,
  rules: { readonly exists: Rule; readonly unknown: Rule },
): void {
  if (record && input.processType === REGISTER) refuse(rules.exists);
  if (!record && input.processType !== REGISTER) refuse(rules.unknown);
}
