import type { Procedure } from "./procedure.js";
import { system } from "./system/index.js";

export const PROCEDURES: readonly Procedure[] = [...system];
