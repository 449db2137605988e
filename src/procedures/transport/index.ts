import { endTransportExamination } from "./cet.js";
import { inquireIntoTransport } from "./iol.js";
import { registerTransport } from "./ola.js";
import { recallTransportParticulars } from "./ola11.js";
import { declareTransport } from "./olc.js";
import { recallTransportDeclaration } from "./olc11.js";
import { declareRegisteredTransport } from "./olc20.js";
import { confirmPaperTransport } from "./pam.js";
import { confirmArrivalOutside } from "./sat.js";
import { changeTransport } from "./sot/sot.js";

export const transport = [
  endTransportExamination,
  registerTransport,
  recallTransportParticulars,
  declareTransport,
  recallTransportDeclaration,
  declareRegisteredTransport,
  confirmArrivalOutside,
  inquireIntoTransport,
  confirmPaperTransport,
  changeTransport,
];
