import { NOTICE_NAMES, noticeCodeOf } from "../layout/compile-layouts.js";
import { itemsOf } from "../layout/lines.js";
import type { OutputLayout, ProcedureLayout } from "../layout/model.js";
import { LAYOUT_CODE_LENGTH, type UserFile } from "./folder.js";
import type { OutputOverlay, ProcedureOverlay } from "./schema.js";
import { unsimulatedNodes } from "./tables.js";

const described = { name: "", title: "not simulated", source: "user", subject: [] } as const;

/** Enough of a procedure to read, write and check its messages. Nobody may send it. */
export function unsimulatedProcedure(file: UserFile<ProcedureOverlay>, systemNotice: OutputLayout): ProcedureLayout {
  const { code, system = "sea" } = file.data;
  const noticeCode = noticeCodeOf(system, code);
  const nodes = itemsOf(systemNotice.nodes);
  const notice = { ...systemNotice, code: noticeCode, outputCode: noticeCode, ...NOTICE_NAMES, nodes };
  return {
    ...described,
    ...{ code, system, area: "", fidelity: "supporting", summary: "", choices: [], senders: [] },
    ...{ nodes: unsimulatedNodes(file), notice, refusal: notice, codes: {}, rules: new Map(), outputs: new Map() },
  };
}

export function unsimulatedOutput(file: UserFile<OutputOverlay>): OutputLayout {
  const code = file.data.code.slice(0, LAYOUT_CODE_LENGTH);
  return { ...described, code, outputCode: `${code}0`, itemSource: "user", class: "P", nodes: unsimulatedNodes(file) };
}
