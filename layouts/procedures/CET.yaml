code: CET
name: 保税運送申告審査終了
title: Approve a transport declaration
area: transport
fidelity: supporting
source: project
summary: Customs ends the examination of a bonded transport declaration, of sea or air cargo, and so approves it.
choices:
  - It only approves. A declaration cannot be rejected or withdrawn.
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
    text: The transport is not under examination. It has been approved, or has not been declared yet.

outputs:
  transportApproval: {}
  transportApprovalOfBills: {}
  approvedCargo: {}
  approvedCargoOfBills: {}
  airApprovalInside: {}
  airApprovalOutside: {}
  airArrivalForm: {}
  reshipmentApproval: {}
  seaToAirApproval: {}
  approvedAirCargo: {}
