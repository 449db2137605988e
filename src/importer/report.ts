import type { Prose } from "../language/text.js";

/** `exact` needs nothing more, `hand` is in but has a question open, `refused` is defective, and `passed` is not for us. */
export type Standing = "exact" | "hand" | "refused" | "passed";

export interface Outcome {
  readonly standing: Standing;
  readonly text: Prose;
  readonly details?: readonly Prose[];
}

export interface ImportReport {
  readonly outcomes: readonly Outcome[];
  /** Why `--layouts` would refuse the folder. */
  readonly defect: Prose | undefined;
}
