import { InputError } from "../errors/input-error.js";
import { printError } from "./language/say.js";

export const EXIT = { success: 0, refused: 1, wrongCall: 2 } as const;

/** Shows an error of the user's, and sets the exit code. Any other is a bug, and is thrown on. */
export function reportInputError(error: unknown): void {
  if (!(error instanceof InputError)) throw error;
  printError(error.text);
  process.exitCode = Math.max(Number(process.exitCode ?? 0), error.isWrongCall ? EXIT.wrongCall : EXIT.refused);
}
