import { submitManifest } from "./dmf.js";
import { inquireIntoManifest } from "./imi.js";
import { registerManifestEntry } from "./mfr.js";

export const manifest = [submitManifest, inquireIntoManifest, registerManifestEntry];
