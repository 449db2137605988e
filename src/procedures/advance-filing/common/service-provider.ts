import { takesPassword } from "../../../registry/passwords.js";
import type { Checking } from "../../procedure.js";

type ProviderRule =
  "providerMissing" | "providerUnknown" | "providerNotTheUsers" | "providerPasswordWrong" | "providerNotAllowed";

/** A filer abroad sends through a service provider, whose ID and password go into one item. */
export function checkServiceProvider({ sender, registry, refuse }: Checking<ProviderRule>, credentials: string): void {
  if (!sender.serviceProvider) {
    if (credentials) refuse("providerNotAllowed");
    return;
  }
  if (!credentials) refuse("providerMissing");

  const providers = [...registry.users.values()].filter(({ role }) => role === "serviceProvider");
  const accounts = providers.flatMap((user) => user.idNumbers.map((idNumber) => ({ user, id: user.code + idNumber })));
  const { user, id } = accounts.find((account) => credentials.startsWith(account.id)) ?? refuse("providerUnknown");
  if (user.code !== sender.serviceProvider) refuse("providerNotTheUsers");
  if (!takesPassword(user, credentials.slice(id.length))) refuse("providerPasswordWrong");
}
