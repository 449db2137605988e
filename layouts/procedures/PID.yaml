code: PID
name: 到着確認登録
title: Confirm a vessel's arrival
area: discharge
fidelity: supporting
source: project
summary: >-
  Registers the arrival date on a submitted manifest, and starts the preliminary declarations that wait for the arrival.
  The cargo takes the date when it is discharged.
choices:
  - The senders and the items are ours. It may be sent again, to correct the date.
senders: [carrier, agent]
subject: [vessel, dischargePort, dischargePortSuffix]

items:
  - include: manifestKey
  - { use: arrivalDate, required: true }

notice:
  - include: manifestKey

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  manifestUnknown: { code: E9001 }
  manifestAwaitsSubmission: { code: E9002 }
