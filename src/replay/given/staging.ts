import type { Centre, Exchange } from "../../centre/centre.js";
import { withCredentials } from "../../centre/credentials.js";
import { GIVEN_ORIGIN } from "../../centre/exchange.js";
import { InputError } from "../../errors/input-error.js";
import type { Procedures } from "../../generated/layouts.js";
import { givenText } from "../../language/catalogue/given.js";
import { sentences } from "../../language/text.js";
import type { CustomsOffice } from "../../registry/schema.js";
import { reasonsOf } from "../../store/centre/journal.js";
import { isOpen, lastOpening, nextOpening } from "../../time/calendar.js";
import { dayOf, type Stamp, timeOf } from "../../time/stamp.js";
import { fromDocument, toDocument } from "../../wire/document.js";
import { readFrames } from "../../wire/frames/read-frames.js";
import { EncodingError } from "../../wire/item.js";
import type { Values } from "../../wire/layout/model.js";
import type { Written } from "../../wire/written.js";
import { Cast } from "./cast.js";
import type { GivenValues } from "./types.js";

/** Sends the other parties' messages, as wire bytes, and stops at the first that is refused. */
export class Staging {
  readonly centre: Centre;
  readonly values: GivenValues;
  readonly cast: Cast;
  readonly now: Stamp;
  readonly exchanges: Exchange[] = [];

  constructor(centre: Centre, values: GivenValues) {
    this.centre = centre;
    this.values = values;
    this.cast = new Cast(centre.registry, values);
    this.now = centre.clock.now();
  }

  get goods() {
    const { goods = "COTTON SHIRTS", packages = 100 } = this.values;
    return { goods, hsCode: "620520", packages, packageUnit: "CT", grossWeight: 1000, weightUnit: "KGM" };
  }

  /** Gives the notice's items. */
  send<Code extends keyof Procedures>(
    user: string,
    procedure: Code,
    items: Written<Procedures[Code]["input"]>,
  ): Values {
    const { layouts } = this.centre;
    const exchanges = this.centre.receiveAll(this.#encode(user, procedure, items), GIVEN_ORIGIN, "spool");
    this.exchanges.push(...exchanges);
    const [{ entry, outputs }] = exchanges as [Exchange];
    if (!entry.accepted || entry.failedUnits.length > 0)
      throw new InputError(givenText.refused(procedure, user, sentences(...reasonsOf(entry))));
    return (
      readFrames(layouts, outputs[0]?.bytes ?? Buffer.of()).map((frame) => toDocument(layouts, frame).items)[0] ?? {}
    );
  }

  /** A request for bonded work is taken only while the office is open, so it is sent as of its last opening. */
  keepOfficeAtWork(user: string, office: CustomsOffice, work: "clearance" | "bonded"): void {
    if (isOpen(office, this.now)) return;
    const end = nextOpening(office, this.now);
    const request = { customsOffice: office.code, endDate: dayOf(end), endTime: timeOf(end) };
    if (work === "bonded") this.centre.clock.set(lastOpening(office, this.now));
    this.send(user, "OSA", { ...request, requestType: work === "bonded" ? "B" : "E" });
    this.centre.clock.set(this.now);
  }

  #encode(user: string, procedure: string, items: unknown): Buffer {
    const { layouts, registry } = this.centre;
    try {
      return fromDocument(
        layouts,
        withCredentials(layouts, registry, { header: { user, procedure }, items: Object(items) }),
      );
    } catch (error) {
      throw error instanceof EncodingError ? new InputError(givenText.refused(procedure, user, error.text)) : error;
    }
  }
}
