code: ZAQ
name: 輸入畜産物検査申請（到着後申請自動起動）
title: Apply for animal quarantine at carry-in
area: customs
fidelity: supporting
source: project
summary: Registers an application for the inspection of animal products, which is made when the B/L is carried in, or cancels it.
choices:
  - The code is ours. The quarantine service is not simulated, so the application ends with its number and a copy.
  - { en: An accident does not cancel the start., ja: 事故があっても、自動起動は取り消されません。 }
senders: [broker, forwarder, shipper]
subject: [billNumber]

items:
  - { use: placeOrLift, key: processType }
  - { use: billNumber, required: true }
  - { use: bondedArea, blankWhen: { processType: [1] }, note: Blank is the first that the cargo comes into. }

notice: [processType, billNumber]

rules:
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: billNumber }
  notPlaced: { code: E9003, item: billNumber }
  notImportCargo: { code: E9004, item: billNumber }
  carriedInAlready:
    {
      code: E9005,
      item: bondedArea,
      text: The cargo has been carried in already. Name the bonded area that it goes to next.,
    }
  otherApplicant:
    { code: U9001, item: billNumber, text: Another user registered the application. Let that user cancel it. }

outputs:
  application: { layout: SZZ201, to: The applicant, when: The cargo is carried in }
