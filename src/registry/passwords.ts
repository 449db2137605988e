import type { User } from "./schema.js";

/** With `anyPassword`, a gateway can send its real password, and the registry need not hold it. */
export function takesPassword(
  user: User,
  given: string,
  isSame: (one: string, other: string) => boolean = Object.is,
): boolean {
  return user.anyPassword || isSame(given, user.password);
}
