import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";

/** `released` is before the permit (BP). `special` is a special declaration (特例申告), which follows a permit. */
export type DeclarationStatus =
  "registered" | "preliminary" | "declared" | "released" | "permitted" | "special" | "void";

/** What a registration or a change says, and what the centre has worked out from it. */
export interface Content<Particulars, Assessment> {
  readonly declarationNumber: string;
  readonly registrant: string;
  /** The user code and ID number of the customs specialist who has reviewed it. */
  readonly specialist: string;
  readonly particulars: Particulars;
  readonly assessment: Assessment;
}

/** What import and export declarations have in common. */
export interface Declaration<Particulars = object, Assessment = object> extends Content<Particulars, Assessment> {
  readonly system: "sea" | "air";
  readonly kind: string;
  /** Until it is lodged, the user that is meant to lodge it. */
  readonly declarant: string;
  readonly bondedArea: string;
  readonly customsOffice: string;
  readonly status: DeclarationStatus;
  readonly condition: string;
  readonly examinationClass: string;
  readonly declaredAt: Stamp;
  readonly examinedAt: Stamp;
  readonly permittedAt: Stamp;
  /** A change that has been registered and not yet lodged. */
  readonly change: Content<Particulars, Assessment> | { readonly declarationNumber?: undefined };
}

/** A declaration's number ends in a branch digit, which rises with each change. */
export const firstNumberOf = (declarationNumber: string): string => `${declarationNumber.slice(0, -1)}0`;

export abstract class Declarations<Row extends Declaration> extends Table<Row, "declarationNumber"> {
  /** Finds a declaration by any branch that has been issued for it. */
  byNumber(number: string): Row | undefined {
    const clause = "WHERE declarationNumber BETWEEN @stem || '0' AND @stem || '9'";
    const rows = /^\d{11}$/.test(number) ? this.select(clause, { stem: number.slice(0, -1) }) : [];
    return rows.find(({ declarationNumber, change }) => number <= (change.declarationNumber ?? declarationNumber));
  }

  /** As `update`, but the changes may hold a new number. */
  replace(row: Row, changes: Partial<Row>): Row {
    this.remove(row);
    return this.insert({ ...row, ...changes });
  }
}
