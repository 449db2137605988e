import { confirmSorting } from "./cts.js";

export const houseCargo = [confirmSorting];
