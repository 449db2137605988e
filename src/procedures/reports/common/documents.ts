import type { ReportCode } from "../../../registry/schema.js";
import { dischargeLists, loadingLists } from "./list-reports.js";
import { exportMovements, importMovements } from "./movement-reports.js";
import { exportStatistics, importStatistics, landingStatistics } from "./port-statistics.js";
import type { Compile } from "./report.js";

/** Each management document: its name among ZRP's outputs, and what fills it. */
export const DOCUMENTS = {
  G01: { output: "g01", compile: importMovements },
  G02: { output: "g02", compile: exportMovements },
  G11: { output: "g11", compile: dischargeLists },
  G12: { output: "g12", compile: loadingLists },
  K04: { output: "k04", compile: importStatistics },
  K05: { output: "k05", compile: exportStatistics },
  K06: { output: "k06", compile: landingStatistics },
} as const satisfies Record<ReportCode, { output: string; compile: Compile }>;
