import { sendReport } from "./zrp.js";

export const reports = [sendReport];
