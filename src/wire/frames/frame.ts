import type { Text } from "../../language/text.js";
import type { Direction } from "../header.js";
import type { OutputLayout, ProcedureLayout } from "../layout/model.js";

/** One message as lines of text, whichever way its file was saved. */
export interface Frame {
  readonly direction: Direction;
  readonly header: string;
  readonly body: readonly string[];
  readonly layout: ProcedureLayout | OutputLayout | undefined;
  /** The line of the file that holds the header. */
  readonly line: number;
  /** Each way in which the file differs from the wire format. */
  readonly forgiven: readonly Text[];
  readonly defect: FrameDefect | undefined;
  /** False while a writer may still be adding to it. */
  readonly isWhole: boolean;
  /** Reading has shown that each line has its item's width, and only characters that the wire carries. */
  readonly isExact?: true;
}

export interface FrameDefect {
  /** The name of the system-wide result code that answers it. */
  readonly rule: "headerMalformed" | "badLength" | "encodingUnclear";
  readonly detail: Text;
}
