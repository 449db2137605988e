import { defineProcedure } from "../procedure.js";
import { refuseRequest } from "./common/answers.js";
import { answerableRequest } from "./common/requests.js";

export const answerRequest = defineProcedure("BRA", (context) => {
  const { input, refuse } = context;
  const request = answerableRequest(context, input);
  if (request.status !== "open") refuse("requestAnswered");

  refuseRequest(context, request, input.refusalRemarks);
});
