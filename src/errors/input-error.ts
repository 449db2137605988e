import { type Text, verbatim } from "../language/text.js";

/** A defect in something that the user gave us. Its message is complete, so it is shown without a stack trace. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** The call itself is wrong, as when it names a file that is not there, rather than what a file holds. */
  readonly isWrongCall: boolean;
  /** The message in every language. `message` is its English. */
  readonly text: Text;

  constructor(text: Text, { isWrongCall = false } = {}) {
    super(text.en);
    this.text = text;
    this.isWrongCall = isWrongCall;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Its message in every language, if it is one of ours. */
export function textOfError(error: unknown): Text {
  return error instanceof Error && "text" in error ? (error.text as Text) : verbatim(messageOf(error));
}

/** The `code` of a system or SQLite error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

export function wrongCall(message: Text): InputError {
  return new InputError(message, { isWrongCall: true });
}
