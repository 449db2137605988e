import { Port } from "./discharge-steps.js";
import { biaTransport } from "./messages/bia.js";
import { pki } from "./messages/discharge.js";
import { cyo, olc } from "./messages/transport.js";

/** A centre in which the conventional B/L DEMO0001 is on the road from the yard to `destination`. */
export function masterOnTheRoad(destination = "1AWHS", centre = new Port()) {
  centre.lists("DEMO0001", []);
  centre.submits();
  centre.accepts("1ACYD", "PKI", pki());
  centre.accepts("1ABRK", "OLC", olc({ destination }));
  centre.accepts("1ACYD", "CYO", cyo({ billNumber: "DEMO0001" }));
  return centre;
}

/** The same, once 1AWHS has carried it in. It has no houses yet. */
export function masterInStore(arrival = biaTransport()) {
  const centre = masterOnTheRoad();
  centre.accepts("1AWHS", "BIA", arrival);
  return centre;
}
