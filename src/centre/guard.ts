import { textOfError } from "../errors/input-error.js";
import { isStorageError } from "../store/database/storage-errors.js";
import { systemFinding } from "./admission.js";
import { type Answer, type Envelope, systemRefusal } from "./answer.js";
import { Misfit } from "./misfit.js";

/** Turns what `answer` throws into A0007. A storage error passes, so that the message can be tried again. */
export function guarded(envelope: Envelope, answer: () => Answer): Answer {
  try {
    return answer();
  } catch (crash) {
    if (isStorageError(crash)) throw crash;
    const refusal = systemRefusal(envelope, systemFinding(envelope.layouts, "centreFailed", textOfError(crash)));
    return crash instanceof Misfit ? refusal : { ...refusal, crash };
  }
}
