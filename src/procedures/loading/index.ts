import { confirmLoading } from "./ccl.js";
import { cancelLoading } from "./cld.js";
import { loadCargo } from "./clr.js";

export const loading = [confirmLoading, cancelLoading, loadCargo];
