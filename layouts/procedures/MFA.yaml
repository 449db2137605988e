code: MFA
name: 積荷目録情報追加登録
title: Add details to a manifest entry
area: manifest
fidelity: specified
source: project
summary:
  en: Adds a blanket transport, a transit, special cargo or a value to a B/L, or leaves a container out of the automatic
    list.
  ja: B/Lに包括保税運送、仮陸揚貨物の保税運送、特殊貨物、価格を追加します。コンテナを卸コンテナリストの自動抽出の対象外にすることもできます。
choices:
  - en: The IDs and codes up to the currency are published, and the items stand in the order of those codes. The
      carrier, the items after the transit's start, and the rule of one entry for each message are ours.
    ja: 通貨までの項目IDと処理結果コードは公開されており、項目はそのコードの順に並べています。船会社、運送期間開始予定日より後の項目、1電文1件というルールは、本プロジェクトで決めたものです。
  - en: S0012 is published as concerning the transit's start. We give it for a bad date.
    ja: S0012は、運送期間の開始に関するコードとして公開されています。ここでは日付の誤りに対して返します。
  - en: A message for a B/L stands for all that its sender adds. To correct, send it all again; a blank item cancels
      what was added, and brings back what the carrier declared.
    ja: B/Lに対する電文は、入力者が追加する内容の全体を表します。訂正では全項目を送り直します。空欄の項目は追加が取り消され、船会社の登録内容に戻ります。
  - en: Repeating a transit unchanged, or cancelling it, is no registration under 4(3)②.
    ja: 保税運送を同じ内容で送り直すことと、取り消すことは、4(3)②の登録に当たりません。
  - en: 4(5)④ concerns this port. A transport that delivered the B/L before CMF03 sent it on is no bar.
    ja: 4(5)④は当該港についての条件です。CMF03で次港を登録する前に到着済みの保税運送は、妨げになりません。
  - en: Both conditions of 4(5)⑤ must hold. The bars of 4(5)⑤ and ⑥ last once the declaration has started.
    ja: 4(5)⑤は両方の条件を満たす必要があります。4(5)⑤と⑥の制限は、本申告の起動後も続きます。
  - en: The sender is checked once the entry is found, since the entry names its yard.
    ja: CYは積荷目録情報で決まるため、入力者のチェックは、その情報が見つかってから行います。
  - en: The counts of 5(5) are not kept, but counted when they are needed.
    ja: 5(5)の件数は保持せず、必要なときに数えます。
senders: [broker, warehouse, yard]
subject: [billNumber]

items:
  - include: manifestKey
    set:
      vessel: { codes: { missing: S0001 } }
      dischargePort: { codes: { missing: S0002, table: S0003 } }
      dischargePortSuffix: { codes: { format: S0005 } }
  - { use: billNumber, name: B/L番号またはコンテナ番号, refersTo: number, required: true, codes: { missing: S0006 } }
  - key: containerFlag
    name: コンテナ識別
    id: CKD
    attr: an
    width: 1
    values:
      C: { en: the number is a container's, ja: コンテナ番号を入力 }
    codes: { value: S0007 }
  - { use: specialCargo, blankWhen: { containerFlag: filled }, codes: { table: S0008 } }
  - use: listExclusion
    values:
      A: { en: leave out of the automatic container list, ja: 卸コンテナリストの自動抽出の対象外にする }
      B: { en: cancel that, ja: 対象外を取り消す }
    blankWhen: { containerFlag: blank }
    codes: { value: S0009 }
  - { use: value, blankWhen: { containerFlag: filled }, codes: { number: S0010 } }
  - {
      use: valueCurrency,
      required: true,
      when: { value: filled },
      blankWhen: { value: blank },
      codes: { table: S0011 },
    }
  - {
      include: transit,
      blankWhen: { containerFlag: filled },
      set: { transitStart: { codes: { number: S0012, format: S0012 } } },
    }
  - { use: blanketApproval, blankWhen: { containerFlag: filled } }

notice: [billNumber]

rules:
  notTheOperator:
    code: U9001
    item: billNumber
    clause: 4(1)(A)②
    text:
      en: Only the yard that the manifest names may add to containerised cargo. Let that yard send it.
      ja: コンテナ貨物に追加登録できるのは、積荷目録で指定されたCYだけです。そのCYから送信してください。
  addedByAnother:
    code: U9002
    item: billNumber
    clause: 4(1)(A)③ and (B)②
    text:
      en: Another user has added to this B/L. Let that user send it. If it is the former yard, the carrier must first
        give the B/L back to it with CMC.
      ja: このB/Lにはほかの利用者が追加登録しています。その利用者から送信してください。変更前のCYである場合は、先に船会社がCMCでそのCYに戻す必要があります。
  transitWithoutDestination: { code: R9101, clause: 4(2) }
  yenWithDecimals: { code: R9102, item: value, clause: 4(2) }
  manifestUnknown: { code: E9001, clause: 4(3)① }
  manifestSubmitted:
    code: E9002
    item: transitStart
    clause: 4(3)②
    text:
      en: The manifest has been submitted, so it takes no new transit. Declare it with OLC.
      ja: 積荷目録が提出済みのため、仮陸揚貨物の保税運送を新たに登録できません。OLCで申告してください。
  yardChangePending: { code: E9003, clause: 4(4) }
  billUnknown: { code: E9004, clause: 4(5)① }
  billNotOnManifest:
    code: E9005
    item: billNumber
    clause: 4(5)②
    text:
      en: The B/L is not on this manifest. Check the vessel, carrier, port and suffix.
      ja: このB/Lは積荷目録にありません。船舶、船会社、船卸港、枝番を確認してください。
  billDischarged:
    code: E9006
    item: billNumber
    clause: 4(5)③
    text:
      en: The B/L is discharged. Declare any transport with OLC.
      ja: このB/Lは船卸済みです。保税運送はOLCで申告してください。
  cargoMovedOn:
    code: E9007
    item: billNumber
    clause: 4(5)④
    text:
      en: The cargo is declared for transport, carried in, or to be cleared on board. Nothing more can be added.
      ja: この貨物は保税運送申告済み、搬入済み、または本船扱いの対象です。これ以上の追加登録はできません。
  transportByCarrier:
    code: E9008
    item: billNumber
    clause: 4(5)⑤
    text:
      en: The carrier has registered a transport for this B/L. Let the carrier correct it.
      ja: このB/Lには船会社が保税運送を登録しています。船会社から訂正してください。
  declaredOnArrival:
    code: E9009
    item: billNumber
    clause: 4(5)⑤
    text:
      en: The B/L is to be declared on arrival, so it takes no transport. Leave the transport blank.
      ja: このB/Lは到着即時輸入申告の対象のため、保税運送を登録できません。運送の項目を空欄にしてください。
  declaredBeforeArrival:
    code: E9010
    item: blanketApproval
    clause: 4(5)⑥
    text:
      en: The B/L is to be declared before arrival, so it takes no blanket transport. Leave the approval blank.
      ja: このB/Lは貨物到着前輸入申告の対象のため、包括保税運送を登録できません。承認番号を空欄にしてください。
  transitWithoutLanding:
    code: E9011
    clause: 1②
    text:
      en: Only temporarily landed cargo has a transit on the manifest. Declare it with OLC.
      ja: 積荷目録に保税運送を登録できるのは仮陸揚貨物だけです。OLCで申告してください。
  containerUnknown:
    code: E9012
    item: billNumber
    clause: 4(6)①
    text:
      en: The container has no record. Check its number.
      ja: このコンテナのコンテナ情報がありません。番号を確認してください。
  containerNotOnManifest:
    code: E9013
    item: billNumber
    clause: 4(6)②
    text:
      en: The container is not on this manifest. Check the vessel, carrier, port and suffix.
      ja: このコンテナは積荷目録にありません。船舶、船会社、船卸港、枝番を確認してください。
  landedEmpty:
    code: E9014
    item: billNumber
    clause: 4(6)③
    text:
      en: An empty container that is landed temporarily is on no container list. Check its number.
      ja: 仮陸揚の空コンテナは卸コンテナリストの対象になりません。番号を確認してください。
  containerDischarged:
    code: E9015
    item: billNumber
    clause: 4(6)④
    text:
      en: The container is discharged. Change its container list with DCX.
      ja: このコンテナは船卸済みです。卸コンテナリストはDCXで変更してください。
  nextPortUnknown:
    code: E9016
    item: billNumber
    clause: 4(7)①
    text:
      en: The container is landed temporarily at another port, and has no next port yet. Wait for the carrier's MFR.
      ja: このコンテナはほかの港で仮陸揚されており、次港がまだ登録されていません。船会社のMFRを待ってください。
  nextPortElsewhere:
    code: E9017
    item: billNumber
    clause: 4(7)②
    text:
      en: The container's next port is on another manifest. Check the vessel, carrier, port and suffix.
      ja: このコンテナの次港は別の積荷目録です。船舶、船会社、船卸港、枝番を確認してください。
  landedEmptyAtNextPort:
    code: E9018
    item: billNumber
    clause: 4(7)③
    text:
      en: The empty container is landed temporarily at its next port too, so it is on no container list. Check its number.
      ja: この空コンテナは次港でも仮陸揚のため、卸コンテナリストの対象になりません。番号を確認してください。
  blanketUnknown: { code: E9019, clause: 4(8)① }
  blanketOfAnother: { code: E9020, clause: 4(8)② }
  blanketExpired: { code: E9021, clause: 4(8)③ }
  blanketFromElsewhere: { code: E9022, clause: 4(8)④ }
  tooManySenders:
    code: E9023
    item: vessel
    clause: 3
    text:
      en: The manifest has its limit of 90 users who add to it. Let one of them send it.
      ja: この積荷目録に追加登録する利用者は、上限の90者に達しています。そのいずれかの利用者から送信してください。
