import { endTransportExamination } from "./cet.js";
import { carryOutOfYard } from "./cyo.js";
import { declareTransport } from "./olc.js";

export const bonded = [endTransportExamination, carryOutOfYard, declareTransport];
