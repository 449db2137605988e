code: PUA
name: 空コンテナピックアップ回答
title: Answer an order for empty containers
area: gates
fidelity: described
source: project
summary: The yard confirms a pick-up order and says where to fetch the containers, or declines it. It may correct or cancel a confirmation.
choices:
  - The paper names the five outputs to the orderer. Which goes when is ours, after their names.
  - The paper's 30 and 400 桁 of Japanese text are bytes, as in other item tables.
  - Without a pick-up place the containers are at the yard itself. Without a date or lines, the order's stand. A correction replaces the whole answer.
  - A declined order may be corrected with PUH, and is then answered again. Cancelling a confirmation cancels the order too.
senders: [yard]
subject: [pickupNumber]

items:
  - { use: processType, values: { 9: confirm, 8: decline, 5: correct, 1: cancel } }
  - { use: pickupNumber, required: true }
  - include: pickupAnswer

notice:
  - processType
  - pickupNumber

rules:
  otherYard: { code: U9001, item: pickupNumber, text: The order went to another yard. Let that yard answer it. }
  equipmentRepeated: { code: R9101 }
  pickupUnknown: { code: E9001 }
  pickupEnded: { code: E9002 }
  pickupHandedOver: { code: E9003 }
  alreadyAnswered:
    code: E9004
    item: processType
    text: The order has been answered. Correct a confirmation with 5; a declined order waits for PUH.
  notConfirmed:
    { code: E9005, item: processType, text: "The order is not confirmed. Confirm it with 9, or decline it with 8." }

outputs:
  confirmation: { layout: SAT089, deferred: true, to: The orderer, when: An order is confirmed }
  correction: { layout: SAT090, deferred: true, to: The orderer, when: A correction leaves the lines as they were }
  correctionOfLines: { layout: SAT091, deferred: true, to: The orderer, when: A correction changes the lines }
  declining: { layout: SAT095, deferred: true, to: The orderer, when: An order is declined }
  answerCancellation: { layout: SAT133, deferred: true, to: The orderer, when: A confirmation is cancelled }
  releaseInstruction:
    layout: SZZ632
    to: The pick-up place, before and after, and the notified party
    when: An order is confirmed, or the confirmation is corrected
  pickupCancellation: { to: The pick-up place and the notified party, when: A confirmation is cancelled }
