import type { Centre } from "../../centre/centre.js";
import { messageOf } from "../../errors/input-error.js";
import { courierText } from "../../language/catalogue/mail.js";
import type { Text } from "../../language/text.js";
import type { Output, Route } from "../../store/centre/outputs.js";
import { addressOf, mailOf } from "./format.js";
import { type Endpoint, isAddressRejection, isRejection } from "./smtp-client.js";

/** What waits for one SMTP server. */
export interface Queue {
  /** For the log. */
  readonly name: Text;
  readonly endpoint: Endpoint;
  next(): Output | undefined;
  letterOf(output: Output): { readonly to: string; readonly mail: Buffer };
  /** What becomes of a mail that the server will never take. Undefined if the error may pass. */
  afterRejection(output: Output, error: unknown): { readonly route: Route; readonly note: Text } | undefined;
}

export const nameOf = ({ host, port }: Endpoint): string => `${host}:${port}`;

export function endpointOf({ registry }: Centre, user: string): Endpoint | undefined {
  const delivery = registry.users.get(user)?.delivery;
  return delivery?.via === "smtp" ? delivery : undefined;
}

/** The outputs of a user who runs an SMTP server. They share one address, so a refusal of that stops them all. */
export function userQueue(centre: Centre, user: string, endpoint: Endpoint): Queue {
  return {
    name: courierText.userQueue(user, nameOf(endpoint)),
    endpoint,
    next: () => centre.store.outputs.waitingFor(user, "smtp", 1)[0],
    letterOf: (output) => ({ to: addressOf(centre, user), mail: mailOf(centre, output) }),
    afterRejection: ({ outputCode }, error) =>
      isRejection(error) ? { route: "held", note: courierText.held(outputCode, messageOf(error)) } : undefined,
  };
}

export function emailQueue({ store }: Centre, endpoint: Endpoint): Queue {
  return {
    name: courierText.emailQueue(nameOf(endpoint)),
    endpoint,
    next: () => store.outputs.waiting("email", 1)[0],
    letterOf: ({ emailAddress, bytes }) => ({ to: emailAddress, mail: bytes }),
    afterRejection: ({ emailAddress }, error) =>
      isRejection(error) || isAddressRejection(error)
        ? { route: "spool", note: courierText.spooled(emailAddress, messageOf(error)) }
        : undefined,
  };
}
