import { InputError } from "../../errors/input-error.js";
import { earlierLayouts, nodesOfAllTables } from "../layout/earlier-tables.js";
import type { OutputLayout, ProcedureLayout } from "../layout/model.js";
import type { UserFile } from "./folder.js";
import { LackingError } from "./needs.js";
import { overlayOutput } from "./overlay-outputs.js";
import { overlayProcedure, type Surroundings } from "./overlay-procedures.js";
import type { OutputOverlay, ProcedureOverlay } from "./schema.js";

/** Lays a user's file over a procedure, whichever release the file was written for. */
export function overlayAnyProcedure(
  ours: ProcedureLayout | undefined,
  file: UserFile<ProcedureOverlay>,
  layouts: Surroundings,
): ProcedureLayout {
  const overlay = (table: ProcedureLayout | undefined) =>
    forgivingAdditions(table, file, (base, own) => overlayProcedure(base, own, layouts));
  return orByItself(ours, (today) => overAnyTable(today, overlay));
}

export function overlayAnyOutput(ours: OutputLayout | undefined, file: UserFile<OutputOverlay>): OutputLayout {
  return orByItself(ours, (today) => forgivingAdditions(today, file, overlayOutput));
}

/** A table that a user wrote for an earlier release lacks the items that we have added since, and need not say so. */
function forgivingAdditions<Data extends { lacks: string[] }, Layout extends ProcedureLayout | OutputLayout>(
  ours: Layout | undefined,
  file: UserFile<Data>,
  overlay: (ours: Layout | undefined, file: UserFile<Data>) => Layout,
): Layout {
  try {
    return overlay(ours, file);
  } catch (error) {
    const paths = error instanceof LackingError ? error.items.map(({ path }) => path) : [];
    const isAdded = (path: string): boolean => ours?.addedLater?.includes(path.replace(/\..*/, "")) ?? false;
    if (paths.length === 0 || !paths.every(isAdded)) throw error;
    return overlay(ours, { ...file, data: { ...file.data, lacks: [...file.data.lacks, ...paths] } });
  }
}

/** A table that fits only an earlier one of ours is bound to that, and its messages have the effect that they had. */
function overAnyTable(
  ours: ProcedureLayout | undefined,
  overlay: (ours: ProcedureLayout | undefined) => ProcedureLayout,
): ProcedureLayout {
  try {
    return overlay(ours);
  } catch (error) {
    for (const { release = "", ...earlier } of ours && error instanceof InputError ? earlierLayouts(ours) : []) {
      const bound = unlessRefused(() => overlay(earlier));
      if (ours && bound) return { ...bound, boundTo: { release, allNodes: nodesOfAllTables(ours) } };
    }
    throw error;
  }
}

/** Before we had a layout, a user could describe it under keys of their own. Such a table still stands by itself. */
function orByItself<Layout extends ProcedureLayout | OutputLayout>(
  ours: Layout | undefined,
  overlay: (ours: Layout | undefined) => Layout,
): Layout {
  try {
    return overlay(ours);
  } catch (error) {
    if (!(error instanceof InputError && ours?.since)) throw error;
    const own = unlessRefused(() => overlay(undefined));
    if (!own) throw error;
    return { ...own, whyUnbound: error.text };
  }
}

function unlessRefused<Layout>(overlay: () => Layout): Layout | undefined {
  try {
    return overlay();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
