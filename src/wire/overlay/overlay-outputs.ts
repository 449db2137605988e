import { needText } from "../../language/catalogue/overlay.js";
import type { LayoutNode, OutputLayout, Repeat } from "../layout/model.js";
import { isWhole, LAYOUT_CODE_LENGTH, type Overlay, type UserFile } from "./folder.js";
import { byPath, checkNeeds, checkResultCode, firstOf, subjectNeeds } from "./needs.js";
import type { OutputOverlay } from "./schema.js";
import { arranged } from "./tables.js";
import { unsimulatedOutput } from "./unsimulated.js";

export function overlayOutput(builtIn: OutputLayout | undefined, file: UserFile<OutputOverlay>): OutputLayout {
  const { data, errorAt } = file;
  const ours = builtIn ?? unsimulatedOutput(file);
  const nodes = builtIn && data.items ? arranged(ours.nodes, data.items, "items", errorAt) : ours.nodes;
  const present = byPath(nodes);
  const closing = ours.nodes.slice(-1).filter((node) => node.kind === "repeat");
  const rows = nodes.find((node): node is Repeat => holdsRowsOf(node, closing[0]?.key));
  const pagingNeeds = ours.class === "M" && !rows ? firstOf(closing, needText.paging) : [];
  checkNeeds(file, ours.nodes, present, [...subjectNeeds(ours), ...pagingNeeds]);
  checkResultCode(ours, nodes, "items", errorAt);

  const outputCode = data.outputCode ?? (data.code.length > LAYOUT_CODE_LENGTH ? data.code : ours.outputCode);
  return {
    ...ours,
    outputCode,
    name: data.name ?? ours.name,
    title: data.title ?? ours.title,
    source: outputCode === ours.outputCode ? ours.source : "user",
    itemSource: data.items ? "user" : ours.itemSource,
    subject: ours.subject.map((item) => present.get(item.path) ?? item),
    nodes,
    rowsPerPage: rows?.count ?? ours.rowsPerPage,
  };
}

function holdsRowsOf(node: LayoutNode, key: string | undefined): boolean {
  return node.kind === "repeat" && (node.key === key || (node.strands ?? []).some(({ ours }) => ours[0] === key));
}

/** An output that travels under several codes takes a table for each of them that the user has. */
export function overlayTwins(ours: OutputLayout, { outputs }: Overlay): Map<string, OutputLayout> {
  const twins = new Map<string, OutputLayout>();
  for (const [outputCode, source] of Object.entries(ours.otherCodes ?? {})) {
    const code = outputCode.slice(0, LAYOUT_CODE_LENGTH);
    const file = outputs.get(code);
    if (!file || code === ours.code || isWhole(file.data)) continue;
    twins.set(outputCode, overlayOutput({ ...ours, outputCode, source }, file as UserFile<OutputOverlay>));
  }
  return twins;
}
