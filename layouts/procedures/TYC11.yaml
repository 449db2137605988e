code: TYC11
name: 他所蔵置許可申請呼出し
title: Recall an application for a storage permit
area: storage
fidelity: supporting
source: project
summary: Fills in a TYC for a B/L, or to correct or cancel an application, or fills in a TYE to extend a permit.
choices:
  - The item IDs, the functions E and R, and the result codes below 9001 are published. What the functions mean, the function C and the outputs are the project's.
  - An application number with no function is recalled for correction.
senders: [warehouse, yard, broker, forwarder, nvocc, carrier, agent]
subject: [permitNumber, billNumber]

items:
  - {
      key: processType,
      name: 処理区分,
      id: MDC,
      attr: an,
      width: 1,
      values: { R: correct, E: extend the period, C: cancel },
      codes: { value: S0001 },
    }
  - {
      use: storagePermitNumber,
      key: permitNumber,
      required: true,
      when: { processType: [E, R] },
      codes: { missing: S0002 },
    }
  - { use: billNumber, name: 貨物管理番号, id: CGO, blankWhen: { processType: [E, R] }, codes: { forbidden: S0003 } }

notice: [{ use: storagePermitNumber, key: permitNumber }]

codes: { surplus: E0001 }

rules:
  otherStorageApplicant: { code: U9001 }
  correctedTooOften: { code: S0004, source: published, clause: result-code list }
  noKey:
    {
      code: R0001,
      item: billNumber,
      source: published,
      clause: result-code list,
      text: Neither number is given. Send the application's or the cargo's.,
    }
  bothKeys:
    {
      code: R0002,
      item: permitNumber,
      source: published,
      clause: result-code list,
      text: Both numbers are given. Send only one.,
    }
  functionWithCargo:
    {
      code: R0003,
      item: processType,
      source: published,
      clause: result-code list,
      text: Cargo is recalled only for a new application. Leave the function blank.,
    }
  billUnknown: { code: E9001 }
  storageApplicationUnknown: { code: E9002 }
  storageGranted: { code: E9003 }
  noStoragePeriod: { code: E9005 }
  sendAgain:
    {
      code: W9001,
      text: Nothing is registered or changed yet. Complete the recalled items and send them as TYC or TYE.,
    }

outputs:
  recalled: { layout: SZZ453, to: Sender, when: The function is not E }
  recalledPermit: { layout: SZZ454, to: Sender, when: The function is E }
