import { type Text, verbatim } from "../language/text.js";

/** A defect in something that the user gave us. Its message is complete, so it is shown without a stack trace. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** The call itself is wrong, as when it names a file that is not there, rather than what a file holds. */
  readonly isWrongCall: boolean;
  /** The message in every language. `message` is its English. */
  readonly text: Text;

  constructor(message: Text | string, { isWrongCall = false } = {}) {
    const text = typeof message === "string" ? verbatim(message) : message;
    super(text.en);
    this.text = text;
    this.isWrongCall = isWrongCall;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system or SQLite error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

export function wrongCall(message: Text | string): InputError {
  return new InputError(message, { isWrongCall: true });
}
