import { endTransportExamination } from "./cet.js";
import { registerTransport } from "./ola.js";
import { recallTransportParticulars } from "./ola11.js";
import { declareTransport } from "./olc.js";
import { recallTransportDeclaration } from "./olc11.js";
import { declareRegisteredTransport } from "./olc20.js";
import { confirmArrivalOutside } from "./sat.js";

export const transport = [
  endTransportExamination,
  registerTransport,
  recallTransportParticulars,
  declareTransport,
  recallTransportDeclaration,
  declareRegisteredTransport,
  confirmArrivalOutside,
];
