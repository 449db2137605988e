import { retrieveHeldOutputs } from "./syg.js";
import { checkConnection } from "./tcc.js";
import { registerVessel } from "./vbx.js";

export const system = [retrieveHeldOutputs, checkConnection, registerVessel];
