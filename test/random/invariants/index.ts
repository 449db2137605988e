import { answersAgree } from "./agreement.js";
import { endedRecordsRest } from "./ended.js";
import { packagesAreKept } from "./packages.js";
import { cargoIsInOnePlace } from "./places.js";
import { containerServesOneVoyage } from "./voyages.js";

const INVARIANTS = [packagesAreKept, cargoIsInOnePlace, containerServesOneVoyage, endedRecordsRest, answersAgree];

/**
 * What a step has broken, each as `invariant: what is wrong`. A step has the business data `before` and `after` it,
 * its message's `procedure` and `items` unless only the clock moved, and `ask`, which sends an inquiry.
 */
export function violationsOf(step) {
  return INVARIANTS.flatMap((invariant) => [...invariant(step)].map((what) => `${invariant.name}: ${what}`));
}
