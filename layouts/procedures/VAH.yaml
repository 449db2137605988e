code: VAH
name: バンニング・CY搬入票情報登録
title: Van a container, and make its gate slip
area: export
fidelity: described
source: project
senders: [warehouse, yard, forwarder, broker, nvocc, shipper]
subject: [containerNumber]
summary:
  en: VAN and CYH in one. It warns if the gross weight is not the tare and the lots' weights, converted to its unit.
  ja: VANとCYHを同時に行います。コンテナ自重と貨物重量の合計を総重量の単位に換算し、一致しなければ注意喚起します。
choices:
  - en: The containers leave for the yard at once. VAD, VAA and VAC change the vanning.
    ja: コンテナは直ちにCYへ向けて搬出されます。内容の変更はVAD、VAA、VACで行います。
  - en: All of a lot that lies in the vanning place goes in. At a place outside the system, that is a lot which was never carried in.
    ja: バンニング場所にある貨物の全量を詰めます。システム外の場所では、未搬入の貨物をバンニングできます。
  - en: The sum is rounded to the three decimals of the gross weight.
    ja: 合計は、総重量と同じ小数第3位までに丸めて比較します。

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
  containerLoadedToday: { code: E9009, item: containerNumber }
  lotIncomplete: { code: E9010, item: cargo.exportNumber }
  reshipmentNeedsTransport: { code: E9011, item: cargo.exportNumber }
  accident: { code: E9012, item: cargo.exportNumber }
  correctionPending: { code: E9013, item: cargo.exportNumber }
  manualHandling: { code: E9014, item: cargo.exportNumber }
  checkDigit: { code: W9001, item: containerNumber }
  bookingUnknown: { code: E9005 }
  bookingCancelled: { code: E9006 }
  gateSlipExists: { code: E9007 }
  weightsDisagree: { code: W9002 }

outputs:
  vanning: {}
  gateSlip:
    to:
      en: The sender, the booking's yards, the yard that the container goes to, and the carrier
      ja: 入力者、ブッキングのCY、搬入先のCY、船会社
    when: { en: Always, ja: 常に }
