import type { Blocks } from "../../generated/layouts.js";
import { Table } from "../database/table.js";

type EmailList = Blocks["emailList"] & { readonly user: string };

/** EメールアドレスDB */
export class EmailLists extends Table<EmailList, "user" | "emailProcedure"> {
  protected readonly name = "emailLists";

  ofUser(user: string): EmailList[] {
    return this.select("WHERE user = @user ORDER BY emailProcedure", { user });
  }
}
