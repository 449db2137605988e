code: CET
name: 保税運送申告審査終了
title: Approve a transport declaration
area: transport
fidelity: supporting
source: project
summary: Customs ends the examination of a bonded transport declaration, of sea or air cargo, and so approves it.
choices:
  - It only approves. The declarant withdraws a declaration with SOT.
senders: [customs]
subject: [transportNumber]

items:
  - { use: transportNumber, required: true }

notice:
  - transportNumber

rules:
  otherOffice:
    {
      code: U9001,
      item: transportNumber,
      text: The declaration went to another customs office. Let its user send this.,
    }
  transportUnknown: { code: E9001 }
  notUnderExamination:
    code: E9002
    item: transportNumber
    text: The transport is not under examination. It has been approved or cancelled, or has not been declared yet.
  cargoEnded:
    code: E9003
    item: transportNumber
    text: A B/L of the transport has been split or has ended since. Let the declarant cancel it with SOT and declare again.

outputs:
  transportApproval: { deferred: true }
  transportApprovalOfBills: { deferred: true }
  approvedCargo: {}
  approvedCargoOfBills: {}
  airApprovalInside: { deferred: true }
  airApprovalOutside: { deferred: true }
  airArrivalForm: { deferred: true }
  reshipmentApproval: { deferred: true }
  seaToAirApproval: { deferred: true }
  approvedAirCargo: {}
