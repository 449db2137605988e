import { frameText } from "../../language/catalogue/console/frame.js";
import { element, language, say } from "./dom.js";

/** Asks the server. A refusal throws an error that says why, in the page's language. */
export async function request(path: string, init: RequestInit = {}): Promise<Response> {
  // An address that holds the token as a password cannot be fetched, and `origin` leaves it out.
  const response = await fetch(location.origin + path, { ...init, headers: { "Accept-Language": language } }).catch(
    () => {
      throw new Error(say(frameText.noAnswer));
    },
  );
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

/** Does a form's work in its place, and goes to the page that this gives. After a failure, what was entered stays. */
export function onSubmit(selector: string, work: (form: HTMLFormElement) => Promise<string>): void {
  const form = element<HTMLFormElement>(selector);
  const [button, failure] = [element<HTMLButtonElement>("button", form), element("#failure")];
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    button.disabled = true;
    try {
      location.assign(await work(form));
    } catch (error) {
      Object.assign(failure, { hidden: false, role: "alert", textContent: (error as Error).message });
    }
    button.disabled = false;
  });
}

/** A browser submits no form whose required file is missing. */
export const fileIn = (form: HTMLFormElement): File =>
  element<HTMLInputElement>("[type=file]", form).files?.[0] as File;
