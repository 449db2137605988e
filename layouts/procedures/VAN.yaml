code: VAN
name: バンニング情報登録（コンテナ単位）
title: Van one container
area: export
fidelity: described
source: project
senders: [warehouse, yard, forwarder, broker, nvocc, shipper]
subject: [containerNumber]
summary: Packs export cargo into one container. A number that starts with four letters gets the ISO 6346 check, even at 12 characters.
choices:
  - Each lot goes in whole. VAE spreads one over several containers.
  - The containers leave for the yard at once. Correction and cancellation are left out.

items:
  - include: vannedContainer
  - include: vanningRoute
  - { group: cargo, repeat: 100, min: 1, items: [{ use: exportNumber, required: true, unique: true }] }

notice:
  - containerNumber

rules:
  notOfVanningPlace: { code: U9001 }
  destinationNotYard: { code: S9101 }
  exportCargoUnknown: { code: E9001, item: cargo.exportNumber }
  exportCargoElsewhere: { code: E9002, item: cargo.exportNumber }
  onHold: { code: E9003, item: cargo.exportNumber }
  vannedContainerInUse: { code: E9004, item: containerNumber }
  switchedToAir: { code: E9005, item: cargo.exportNumber }
  checkDigit: { code: W9001, item: containerNumber }

outputs:
  vanning: {}
