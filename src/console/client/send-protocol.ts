import type { Text } from "../../language/text.js";

/** Something that the centre would refuse. */
export interface Remark {
  /** The name of the control that it is about. Blank for the message as a whole. */
  readonly field: string;
  /** Blank if the message cannot even be written. */
  readonly code: string;
  readonly text: Text;
}

/** The server's answer to a form as it stands. */
export interface Review {
  /** What each control's text takes on the wire. */
  readonly bytes: Readonly<Record<string, number>>;
  readonly remarks: readonly Remark[];
}
