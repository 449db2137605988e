import type { Context } from "hono";
import { auth } from "hono/utils/basic-auth";
import { guardText } from "../../language/catalogue/http.js";
import { takesPassword } from "../../registry/passwords.js";
import type { Registry } from "../../registry/registry.js";
import type { User } from "../../registry/schema.js";
import { isSameSecret } from "./guard.js";
import { loginProblem } from "./problem.js";

/** The user whose code and password the request gives by Basic authentication, if both are right. */
export function findLogin({ req }: Context, registry: Registry): User | undefined {
  const { username = "", password = "" } = auth(req.raw) ?? {};
  const user = registry.users.get(username);
  return user && takesPassword(user, password, isSameSecret) ? user : undefined;
}

export function requireLogin(context: Context, registry: Registry): User {
  const user = findLogin(context, registry);
  if (user) return user;
  throw loginProblem(context, "outputs", guardText.loginWrong);
}
