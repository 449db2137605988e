import { recordSpecialistsReview } from "./cca.js";
import { endImportExamination } from "./cea.js";
import { changeExaminationClass } from "./cko.js";
import { releaseHeldPermit } from "./cow.js";
import { registerImportDeclaration } from "./ida.js";
import { registerImportChange } from "./ida01.js";
import { recallImportRegistration } from "./idb.js";
import { declareImport } from "./idc/idc.js";
import { recallImportForChange } from "./idd.js";
import { lodgeImportChange } from "./ide.js";
import { listImports } from "./idi.js";
import { inquireIntoImport } from "./iid.js";
import { recordNetworkPayment } from "./mp2.js";
import { confirmDirectPayment } from "./rcc.js";
import { retryDirectDebit } from "./row.js";

export const importClearance = [
  recordSpecialistsReview,
  endImportExamination,
  changeExaminationClass,
  releaseHeldPermit,
  registerImportDeclaration,
  registerImportChange,
  recallImportRegistration,
  declareImport,
  recallImportForChange,
  lodgeImportChange,
  listImports,
  inquireIntoImport,
  recordNetworkPayment,
  confirmDirectPayment,
  retryDirectDebit,
];
