code: VAE
name: バンニング情報登録（輸出管理番号単位）
title: Van one lot of export cargo
area: export
fidelity: described
source: project
senders: [warehouse, yard, forwarder, broker, nvocc, shipper]
subject: [exportNumber]
summary:
  en: Packs one lot into one container or several, each with the ISO 6346 check as in VAN.
  ja: 1件の貨物を1本以上のコンテナにバンニングします。VANと同じくISO 6346のチェックを行います。
choices:
  - en: The containers leave for the yard at once. VAD, VAA and VAC change the vanning.
    ja: コンテナは直ちにCYへ向けて搬出されます。内容の変更はVAD、VAA、VACで行います。
  - en: All of a lot that lies in the vanning place goes in. At a place outside the system, that is a lot which was never carried in.
    ja: バンニング場所にある貨物の全量を詰めます。システム外の場所では、未搬入の貨物をバンニングできます。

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
  containerLoadedToday: { code: E9009, item: containers.containerNumber }
  lotIncomplete: { code: E9010, item: exportNumber }
  reshipmentNeedsTransport: { code: E9011, item: exportNumber }
  accident: { code: E9012, item: exportNumber }
  correctionPending: { code: E9013, item: exportNumber }
  manualHandling: { code: E9014, item: exportNumber }
  checkDigit: { code: W9001, item: containers.containerNumber }

outputs:
  vanning: {}
