code: CYH
name: CY搬入票情報登録
title: Make a gate slip
area: export
fidelity: described
source: project
senders: [warehouse, yard, forwarder, broker, nvocc, shipper]
subject: [containerNumber]
summary: >-
  Announces a container to the yards of its booking. If both the tare and the cargo's weight are entered, it warns when the
  gross weight is not their sum, converted to its unit.
choices:
  - The sum is rounded to the three decimals of the gross weight.
  - The container need not have been vanned in the system. Its number gets the ISO 6346 check, as in VAH.
  - A cancellation goes to those who got the slip, even if the booking has changed since. It cancels a slip of VAH too, but not the vanning.

items:
  - { use: processType, values: { 9: register, 1: cancel } }
  - { use: containerNumber, required: true }
  - { include: vannedContainer, omit: [containerNumber], when: { processType: [9] } }
  - include: bookingKey
  - { include: containerWeights, when: { processType: [9] } }
  - include: cargoWeight

notice:
  - processType
  - containerNumber

rules:
  bookingUnknown: { code: E9001 }
  bookingCancelled: { code: E9002 }
  gateSlipExists: { code: E9003 }
  gateSlipUnknown:
    {
      code: E9004,
      item: containerNumber,
      text: The sender has no gate slip for this container and booking. Check both.,
    }
  checkDigit: { code: W9001, item: containerNumber }
  weightsDisagree: { code: W9002 }

outputs:
  gateSlip: { when: Always }
