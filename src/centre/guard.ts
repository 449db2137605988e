import { isStorageFault } from "../store/storage-faults.js";
import { messageOf } from "../text/input-error.js";
import { systemFinding } from "./admission.js";
import { type Answer, type Envelope, systemRefusal } from "./answer.js";
import { Misfit } from "./misfit.js";

/** Turns what `answer` throws into A0007. A storage fault passes, so that the message can be tried again. */
export function guarded(envelope: Envelope, answer: () => Answer): Answer {
  try {
    return answer();
  } catch (crash) {
    if (isStorageFault(crash)) throw crash;
    const refusal = systemRefusal(envelope, systemFinding(envelope.layouts, "centreFailed", messageOf(crash)));
    return crash instanceof Misfit ? refusal : { ...refusal, crash };
  }
}
