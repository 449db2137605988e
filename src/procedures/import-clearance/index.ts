import { registerImportDeclaration } from "./ida.js";
import { declareImport } from "./idc.js";

export const importClearance = [registerImportDeclaration, declareImport];
