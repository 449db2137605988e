import type { Procedure } from "../procedures/procedure.js";
import type { Registry } from "../registry/registry.js";
import type { Store } from "../store/store.js";
import type { Layouts } from "../wire/layout/layouts.js";

/** What a centre answers with. It has no clock: each piece of work is given its own time. */
export interface Workings {
  readonly layouts: Layouts;
  readonly registry: Registry;
  readonly store: Store;
  readonly procedures: ReadonlyMap<string, Procedure>;
  readonly strict: boolean;
}
