code: CYA
name: CY搬入確認登録
title: Carry a container into the yard
area: export
fidelity: supporting
source: project
senders: [yard]
subject: [containerNumber]
summary:
  en: Stores a vanned or empty container in the sender's yard. A lot is there once the last of its containers is, which starts a declaration that waits for it.
  ja: バンニング済みのコンテナまたは空コンテナをCYに搬入します。最後のコンテナが入ると貨物も搬入済みになり、搬入を待っている申告が起動します。
choices:
  - en: The first seven items follow the published result codes. The size and type, for an empty container, are the project's.
    ja: 先頭の7項目は公開されている処理結果コードの順です。空コンテナ用のサイズとタイプは、本プロジェクトで加えた項目です。
  - en: It needs no gate slip. An empty container needs no record, but its number must be free as for VAN.
    ja: CY搬入票は必須ではありません。空コンテナは事前の登録なしで搬入できますが、VANと同じく番号が使用可能である必要があります。
  - en: We read the boat note flag as the carry-in of a temporarily landed container from the ship's side, under the operator 99999.
    ja: ボートノート搬入識別は、コンテナオペレーション会社が99999の仮陸揚コンテナを船側から搬入する指定と解釈しています。

items:
  - { use: containerNumber, required: true, codes: { missing: S0001 } }
  - { use: carryInDate, required: true, codes: { missing: S0002, format: S0003, number: S0003 } }
  - { use: carryInTime, codes: { format: S0005, number: S0005 } }
  - key: boatNote
    name: ボートノート搬入識別
    id: BNS
    attr: an
    width: 1
    values:
      D: { en: by boat note, ja: ボートノート搬入 }
    codes: { value: S0006 }
  - { use: vessel, name: 積載予定船舶コード }
  - { use: voyage, codes: { characters: S0008 } }
  - { use: emptyOrFull, name: 空/実入コンテナ識別, codes: { value: S0009 } }
  - containerSize
  - containerType

earlier:
  - release: 0.1.0
    items:
      - { use: containerNumber, required: true, codes: { missing: S0001 } }

notice:
  - containerNumber

rules:
  noBondedArea: { code: U9001 }
  carryInNotInPastYear: { code: S0004, source: published }
  vesselUnknown: { code: S0007, source: published }
  notBoundHere:
    code: E9001
    item: containerNumber
    text:
      en: No vanned container of this number is on its way to the sender. Check the number, have VAD correct its yard, or send 4 if it is empty.
      ja: このCYへ運送中のバンニング済みコンテナがありません。番号を確認するか、VADで搬入先を訂正してください。空コンテナの場合は4を入力します。
  recordedFull: { code: E9002, item: emptyOrFull }
  recordedEmpty: { code: E9003, item: emptyOrFull }
  vannedContainerInUse: { code: E9004, item: containerNumber }
  containerLoadedToday: { code: E9005, item: containerNumber }
  notAtShipside:
    code: E9006
    item: boatNote
    text:
      en: The container does not lie at this port, temporarily landed under the operator 99999. Check DMF, or leave the flag blank.
      ja: このコンテナは、この港でコンテナオペレーション会社99999の仮陸揚コンテナとして船側にありません。DMFを確認するか、識別を空欄にしてください。
  checkDigit: { code: W9001, item: containerNumber }

outputs:
  dangerousCargo: {}
