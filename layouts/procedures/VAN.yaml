code: VAN
name: バンニング情報登録（コンテナ単位）
title: Van one container
area: export
fidelity: described
source: project
senders: [warehouse, yard, forwarder, broker, nvocc, shipper]
subject: [containerNumber]
summary:
  en: Packs export cargo into one container. A number that starts with four letters gets the ISO 6346 check, even at 12 characters.
  ja: 1本のコンテナに輸出貨物をバンニングします。先頭4桁が英字のコンテナ番号は、12桁の場合もISO 6346のチェックを行います。
choices:
  - en: The containers leave for the yard at once. VAD, VAA and VAC change the vanning.
    ja: コンテナは直ちにCYへ向けて搬出されます。内容の変更はVAD、VAA、VACで行います。
  - en: All of a lot that lies in the vanning place goes in. At a place outside the system, that is a lot which was never carried in.
    ja: バンニング場所にある貨物の全量を詰めます。システム外の場所では、未搬入の貨物をバンニングできます。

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
  containerLoadedToday: { code: E9009, item: containerNumber }
  lotIncomplete: { code: E9010, item: cargo.exportNumber }
  reshipmentNeedsTransport: { code: E9011, item: cargo.exportNumber }
  accident: { code: E9012, item: cargo.exportNumber }
  correctionPending: { code: E9013, item: cargo.exportNumber }
  manualHandling: { code: E9014, item: cargo.exportNumber }
  checkDigit: { code: W9001, item: containerNumber }

outputs:
  vanning: {}
