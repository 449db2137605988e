import { layoutFileText } from "../../language/catalogue/wire/layout-files.js";
import type { Text } from "../../language/text.js";
import type { Condition, Group, Item, LayoutNode } from "./model.js";
import type { CommonSpec, NodeSettings, NodeSpec } from "./schema.js";

/** Reports a defect in the layout being compiled. `where` names the item or rule. */
export type Fail = (where: string, problem: Text) => never;

export const MAX_REPEAT_DEPTH = 2;

/** What the groups and blocks around an item pass down to it. */
interface Scope {
  readonly path: string;
  readonly namePrefix: string;
  readonly idPrefix: string;
  readonly when: readonly Condition[];
  readonly blankWhen: readonly (readonly Condition[])[];
  readonly repeatDepth: number;
  readonly openBlocks: readonly string[];
  readonly set: Readonly<Record<string, NodeSettings>>;
  readonly omit: readonly string[];
}

const OUTERMOST: Scope = {
  path: "",
  namePrefix: "",
  idPrefix: "",
  when: [],
  blankWhen: [],
  repeatDepth: 0,
  openBlocks: [],
  set: {},
  omit: [],
};

/** Turns an item list, with its references to common items and blocks, into a tree that refers to nothing. */
export function compileNodes(specs: readonly (string | NodeSpec)[], common: CommonSpec, fail: Fail): LayoutNode[] {
  let lastNumber = 1;
  return compileList(specs, OUTERMOST);

  function compileList(list: readonly (string | NodeSpec)[], scope: Scope): LayoutNode[] {
    const nodes = list.flatMap((spec) => compileEntry(typeof spec === "string" ? { use: spec } : spec, scope));
    const twice = nodes.find((node, index) => nodes.findIndex(({ key }) => key === node.key) < index);
    return twice ? fail(scope.path + twice.key, layoutFileText.keyTwice) : nodes;
  }

  function compileEntry(written: NodeSpec, outer: Scope): LayoutNode[] {
    if (written.include) {
      const inner = enter(written, narrow(written, outer), written.include);
      return compileList(blockItems(written.include, outer), {
        ...inner,
        set: { ...inner.set, ...outer.set },
        omit: [...inner.omit, ...outer.omit],
      });
    }
    const key = written.key ?? written.group ?? written.use;
    if (!key) return fail(`item ${lastNumber + 1}`, layoutFileText.needsKey);
    if (outer.omit.includes(key)) return [];

    const spec = { ...(written.use ? common.items[written.use] : {}), ...written, ...outer.set[key] };
    const scope = narrow(spec, outer);
    if (scope.repeatDepth > MAX_REPEAT_DEPTH) fail(outer.path + key, layoutFileText.tooDeep);
    const isItem = spec.use ? spec.use in common.items : !spec.group;
    // On a repetition, conditions govern `min` alone: an occurrence that is in use is always held to its items.
    const inner = spec.repeat ? { ...scope, when: [] } : scope;
    const node = isItem ? compileItem(key, spec, inner) : compileGroup(key, spec, inner);
    if (!spec.repeat) return [node];
    return [{ kind: "repeat", key, count: spec.repeat, min: spec.min ?? 0, when: scope.when, of: node }];
  }

  function compileGroup(key: string, spec: NodeSpec, scope: Scope): Group {
    const items = spec.use ? blockItems(spec.use, scope) : spec.items;
    if (!items?.length) return fail(scope.path + key, layoutFileText.needsItems);
    const inner = { ...enter(spec, scope, spec.use), path: `${scope.path}${key}.` };
    return { kind: "group", key, nodes: compileList(items, inner), block: spec.use };
  }

  function compileItem(key: string, spec: NodeSpec, scope: Scope): Item {
    const path = scope.path + key;
    const { name, attr, width, decimals = 0 } = spec;
    const no = ++lastNumber;
    if (!name || !attr || !width) return fail(path, layoutFileText.needsWidth);
    if (spec.no && spec.no !== no) fail(path, layoutFileText.misnumbered(spec.no, no));
    if (decimals && (attr !== "n" || decimals > width - 2)) fail(path, layoutFileText.decimals);
    const tooWide = Object.keys(spec.values ?? {}).find((value) => value.length > width);
    if (tooWide) fail(path, layoutFileText.valueTooWide(tooWide, width));
    return {
      kind: "item",
      no,
      key,
      path,
      name: scope.namePrefix + name,
      id: spec.id ? scope.idPrefix + spec.id : "",
      attr,
      width,
      decimals,
      required: spec.required ?? false,
      when: scope.when,
      blankWhen: scope.blankWhen,
      values: spec.values,
      table: spec.table || undefined,
      format: spec.format,
      pattern: spec.pattern,
      unique: spec.unique ?? false,
      secretFrom: spec.secretFrom,
      refersTo: spec.refersTo,
      codes: spec.codes ?? {},
      note: spec.note,
      overlaid: spec.overlaid,
    };
  }

  function blockItems(name: string, scope: Scope): (string | NodeSpec)[] {
    if (scope.openBlocks.includes(name)) fail(scope.path + name, layoutFileText.endlessBlock);
    return common.blocks[name] ?? fail(scope.path + name, layoutFileText.noBlock);
  }
}

function narrow(spec: NodeSpec, scope: Scope): Scope {
  return {
    ...scope,
    when: [...scope.when, ...conditionsOf(spec.when)],
    blankWhen: spec.blankWhen ? [...scope.blankWhen, conditionsOf(spec.blankWhen)] : scope.blankWhen,
    repeatDepth: scope.repeatDepth + (spec.repeat ? 1 : 0),
  };
}

function enter(spec: NodeSpec, scope: Scope, block: string | undefined): Scope {
  return {
    ...scope,
    namePrefix: scope.namePrefix + (spec.name ?? ""),
    idPrefix: scope.idPrefix + (spec.id ?? ""),
    openBlocks: block ? [...scope.openBlocks, block] : scope.openBlocks,
    set: spec.set ?? {},
    omit: spec.omit ?? [],
  };
}

function conditionsOf(written: NodeSettings["when"]): Condition[] {
  return Object.entries(written ?? {}).map(([key, is]) => ({ key, is }));
}
