import { REPORTS, type ReportCode } from "../../registry/schema.js";
import { periodOf } from "../common/due-reports.js";
import { defineProcedure, type TaskContext } from "../procedure.js";
import { DOCUMENTS } from "./common/documents.js";
import { obstacleTo } from "./common/report.js";

export const sendReport = defineProcedure(
  "ZRP",
  (context) => {
    const { input, sender, refuse, send } = context;
    const report = input.report as ReportCode;
    const obstacle = obstacleTo(context, report);
    if (obstacle) refuse(obstacle);

    const { output, compile } = DOCUMENTS[report];
    send[output](sender.code, compile(context, periodOf(report, input.day)));
  },
  Object.fromEntries(REPORTS.map((report) => [report, whenDue(report)])),
);

function whenDue(report: ReportCode): (context: TaskContext<"ZRP">, reference: string) => void {
  const { output, compile } = DOCUMENTS[report];
  return (context, reference) => {
    const [period = ""] = reference.split(" ");
    const values = compile(context, period);
    if (values.rows.length > 0) context.send[output](context.sender.code, values);
  };
}
