import { checkConnection } from "./tcc.js";
import { registerVessel } from "./vbx.js";

export const system = [checkConnection, registerVessel];
