code: VAE
name: バンニング情報登録（輸出管理番号単位）
title: Van one lot of export cargo
area: export
fidelity: described
source: project
senders: [warehouse, yard, forwarder, broker, nvocc, shipper]
subject: [exportNumber]
summary: Packs one lot into one container or several, each with the ISO 6346 check as in VAN.
choices:
  - The containers leave for the yard at once. Correction and cancellation are left out.

items:
  - { use: exportNumber, required: true }
  - include: vanningRoute
  - {
      group: containers,
      repeat: 100,
      min: 1,
      items: [{ include: vannedContainer, set: { containerNumber: { unique: true } } }],
    }

notice:
  - exportNumber

rules:
  notOfVanningPlace: { code: U9001 }
  destinationNotYard: { code: S9101 }
  exportCargoUnknown: { code: E9001, item: exportNumber }
  exportCargoElsewhere: { code: E9002, item: exportNumber }
  onHold: { code: E9003, item: exportNumber }
  vannedContainerInUse: { code: E9004, item: containers.containerNumber }
  switchedToAir: { code: E9005, item: exportNumber }
  checkDigit: { code: W9001, item: containers.containerNumber }

outputs:
  vanning: {}
