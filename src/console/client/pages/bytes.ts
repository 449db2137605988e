import { element } from "../dom.js";
import { fileIn, onSubmit, request } from "../request.js";

async function send(action: string, body: BodyInit): Promise<string> {
  const response = await request(`/console/send/${action}`, { method: "POST", body });
  return (await response.json()).page;
}

onSubmit("#paste", (form) => send("paste", element<HTMLTextAreaElement>("textarea", form).value));
onSubmit("#upload", (form) => send(`upload?${new URLSearchParams({ name: fileIn(form).name })}`, fileIn(form)));
