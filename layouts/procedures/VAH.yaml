code: VAH
name: バンニング・CY搬入票情報登録
title: Van a container, and make its gate slip
area: export
fidelity: described
source: project
senders: [warehouse, yard, forwarder, broker, nvocc, shipper]
subject: [containerNumber]
summary: VAN and CYH in one. It warns if the gross weight is not the tare and the lots' weights, converted to its unit.
choices:
  - The sum is rounded to the three decimals of the gross weight.
  - The containers leave for the yard at once. Correction and cancellation are left out.

items:
  - include: vannedContainer
  - include: vanningRoute
  - include: bookingKey
  - { include: containerWeights, set: { tareWeight: { required: true } } }
  - group: cargo
    repeat: 100
    min: 1
    items:
      - { use: exportNumber, required: true, unique: true }
      - { include: cargoWeight, set: { cargoWeight: { required: true } } }

notice:
  - containerNumber

rules:
  notOfVanningPlace: { code: U9001 }
  destinationNotYard: { code: S9101 }
  exportCargoUnknown: { code: E9001, item: cargo.exportNumber }
  exportCargoElsewhere: { code: E9002, item: cargo.exportNumber }
  onHold: { code: E9003, item: cargo.exportNumber }
  vannedContainerInUse: { code: E9004, item: containerNumber }
  switchedToAir: { code: E9008, item: cargo.exportNumber }
  checkDigit: { code: W9001, item: containerNumber }
  bookingUnknown: { code: E9005 }
  bookingCancelled: { code: E9006 }
  gateSlipExists: { code: E9007 }
  weightsDisagree: { code: W9002 }

outputs:
  vanning: {}
  gateSlip:
    { to: "The sender, the booking's yards, the yard that the container goes to, and the carrier", when: Always }
