import { causeOf } from "../../errors/causes.js";
import { courierText } from "../../language/catalogue/mail.js";
import type { Endpoint } from "./smtp-client.js";
import { type CourierParts, Lane } from "./smtp-lane.js";
import { emailQueue, endpointOf, userQueue } from "./smtp-queues.js";

const POLL_MS = 20;

export interface Courier {
  /** Tries once to deliver all that waits. */
  flush(): Promise<void>;
  close(): Promise<void>;
}

/**
 * Carries outputs to the users who run an SMTP server, and e-mail to `emailServer`. The queues are in the database, so
 * they outlast the process.
 */
export function startCourier(parts: CourierParts, emailServer?: Endpoint): Courier {
  const { centre, log } = parts;
  const emailLanes = emailServer ? [new Lane(parts, emailQueue(centre, emailServer))] : [];
  const userLanes = new Map<string, Lane>();
  let isFailing = false;

  function laneOf(user: string): Lane[] {
    const endpoint = endpointOf(centre, user);
    if (!endpoint) return [];
    const known = userLanes.get(user);
    // A reloaded registry may name another server. The old lane ends its conversation first, so no mail goes twice.
    if (known && (known.isBusy || known.leadsTo(endpoint))) return [known];
    const lane = new Lane(parts, userQueue(centre, user, endpoint));
    userLanes.set(user, lane);
    return [lane];
  }

  /** One query finds them, so a user for whom nothing waits costs nothing. */
  function lanesWithWork(): Lane[] {
    try {
      const waiting = centre.store.outputs.recipientsOn("smtp").flatMap(laneOf);
      isFailing = false;
      return [...waiting, ...emailLanes];
    } catch (error) {
      if (!isFailing) log.note(courierText.cannotDeliver(causeOf(error)));
      isFailing = true;
      return [];
    }
  }

  const timer = setInterval(() => {
    for (const lane of lanesWithWork()) lane.poll();
  }, POLL_MS);

  return {
    async flush() {
      await Promise.all(lanesWithWork().map((lane) => lane.deliver()));
    },
    async close() {
      clearInterval(timer);
      await Promise.all([...userLanes.values(), ...emailLanes].map((lane) => lane.close()));
    },
  };
}
