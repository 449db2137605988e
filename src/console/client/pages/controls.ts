import { fileIn, onSubmit, request } from "../request.js";

onSubmit("#restore", async (form) => {
  await request("/control/snapshot", { method: "PUT", body: fileIn(form) });
  return "/";
});
