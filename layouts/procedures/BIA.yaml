code: BIA
name: 搬入確認登録（保税運送貨物）
title: Confirm the carry-in of transported cargo
area: carry-in
fidelity: specified
source: project
summary:
  en: "Carries cargo in at the end of a bonded transport, a boat note or a container inspection. Where a master's houses are to be sorted, it sorts them too. The first notice only accepts the message: each B/L then gets a notice of its own."
  ja: 保税運送、ボートノート運送、コンテナ検査を終えて到着した貨物を搬入します。そこがマスターB/Lの混載仕分場所であれば、ハウスB/Lの仕分も行います。最初の処理結果通知は電文の受付だけを示し、続いてB/Lごとに処理結果通知を返します。
choices:
  - en: The items follow the guide's screen. Five have their real IDs and result codes. Of the five kinds only C is public.
    ja: 項目は手引きの画面に合わせています。5項目の項目IDと処理結果コードは実際のものです。5つの搬入識別のうち、意味が公開されているのはCだけです。
  - en: A blank time is the present one, and a blank place the sender's own bonded area.
    ja: 時刻が空欄なら現在時刻、蔵置場が空欄なら入力者の保税地域とします。
  - en: The count, and whatever else is entered of a B/L, replaces what its record holds. Remarks are taken with any kind.
    ja: 個数など、B/Lについて入力した内容で貨物情報を上書きします。記事はどの搬入識別でも入力できます。
  - en: A count that differs is an accident for customs even without the flag Z, and so waits for DMC. With kind D it is none.
    ja: 個数の差異は、識別Zがなくても税関に通知する事故として扱い、DMCを待ちます。搬入識別Dでは事故にしません。
  - en: A transport, container or declaration that fails has one notice. So has a container that completes no B/L.
    ja: 運送、コンテナ、輸入申告の単位でエラーになったときの処理結果通知は1通です。どのB/Lも全量がそろわないコンテナも同じです。
  - en: 4(3)(C)① and ② and (D)(a)⑤ never fail, since they decide whether kind C takes a B/L as a master.
    ja: 4(3)(C)①②と(D)(a)⑤は、搬入識別CのB/LをマスターB/Lとして扱うかどうかの判定に使うため、エラーにはなりません。
  - en: 4(4)(B)① never fails, since a container's record lasts while cargo is in it.
    ja: 貨物が入っている間はコンテナ情報が残るため、4(4)(B)①はエラーになりません。
  - en: Boat-note cargo is that of the operator 99999. Under a transport of another kind than EA, it comes in by A, B or C.
    ja: コンテナオペレーション会社が99999の貨物をボートノート貨物とします。EA以外の保税運送で届くときは、A、B、Cのいずれかで搬入します。
  - en: Cargo with a storage approval or the like travels under OLC. Its record ends on arrival, as does that of permitted cargo.
    ja: 蔵入承認などを受けた貨物はOLCで運送します。許可済みの貨物と同じく、到着すると削除表示が付きます。
  - en: The import declaration keeps no arrival of its own.
    ja: 輸入申告の側には到着の記録を持ちません。
  - en: Any accident on a master's record keeps it from ending, even one with the flag M or one that DMC has confirmed.
    ja: マスターB/Lに事故があれば、識別がMでも、DMCで確認済みでも、削除表示を付けません。
  - en: The arrival of a single house makes the carry-out of its master final.
    ja: ハウスB/Lが1件でも搬入されると、マスターB/Lの搬出は取り消せなくなります。
senders: [yard, warehouse, broker, forwarder, nvocc]
subject: [arrivalKind]

items:
  - { use: carryInDate, required: true, codes: { missing: S0010, number: S0011, format: S0011 } }
  - { use: carryInTime, codes: { number: S0020, format: S0020 } }
  - { use: arrivalKind, required: true, codes: { missing: S0030, value: S0031 } }
  - { use: bondedArea, name: 搬入確認蔵置場, id: PLC, codes: { table: S0040 } }
  - group: units
    repeat: 20
    min: 1
    items:
      - { use: arrivingNumber, key: number, required: true, unique: true, codes: { missing: S0050 } }
      - use: packages
        name: 到着個数
        id: APS
        required: true
        when: { arrivalKind: [C, D] }
        blankWhen: { arrivalKind: [A, B, E] }
        codes: { forbidden: S0060 }
      - { include: arrivalDetails, blankWhen: { arrivalKind: [A, B, E] } }
      - remarks

notice: [arrivalKind, bondedArea]

rules:
  notProxy:
    code: U0010
    source: published
    clause: 4(1)②
    text:
      en: Only the area's manager, or a broker or forwarder among its `proxies` in the registry, may carry in here.
      ja: ここに搬入できるのは、保税地域の管理者か、レジストリの `proxies` にある通関業・海貨業の利用者だけです。
  notPermitHolder:
    code: U9001
    clause: 4(1)③
    text:
      en: Another user holds the storage permit for this place. Let that user send it.
      ja: この場所の他所蔵置許可は別の利用者が受けています。その利用者から送信してください。
  containerByYard:
    code: U9002
    item: arrivalKind
    clause: 4(1)④
    text:
      en: A yard may not carry in by container. Send the transport's number or the B/L's.
      ja: CYはコンテナ単位で搬入できません。保税運送申告番号かB/L番号で送信してください。
  noBondedArea:
    code: U9003
    item: bondedArea
    clause: 4(1)②
    text:
      en: The sender manages no bonded area. Name the place of the carry-in.
      ja: 入力者が管理する保税地域がありません。搬入確認蔵置場を入力してください。
  dateOutsidePastYear:
    code: S0011
    item: carryInDate
    source: published
    clause: result-code list
    text:
      en: The carry-in must lie within the past year, today included. Correct the date.
      ja: 搬入年月日は、本日を含む過去1年以内でなければなりません。日付を訂正してください。
  areaOutsideSystem:
    code: S0040
    item: bondedArea
    source: published
    clause: result-code list
    text:
      en: The place takes no part in the system and has no storage permit. Correct it, or ask customs for SAT.
      ja: この場所はシステムに参加しておらず、他所蔵置許可もありません。場所を訂正するか、税関にSATを依頼してください。
  severalNumbers:
    code: R9101
    item: units.number
    clause: 3①
    text:
      en: This kind takes one number. Send a message for each.
      ja: この搬入識別で入力できる番号は1件です。番号ごとに電文を分けてください。
  masterNotAlone:
    code: R9102
    item: units.number
    clause: 3①
    text:
      en: A master whose houses are sorted here must be the only number. Send it in a message of its own.
      ja: ここで混載仕分を行うマスターB/Lは、ほかの番号と一緒に入力できません。単独の電文で送信してください。
  transportUnknown:
    code: E9001
    item: units.number
    clause: 4(3)(A)(a)①
  transportToElsewhere:
    code: E9002
    item: units.number
    clause: 4(3)(A)(a)②
    text:
      en: The transport goes to another place. Check its number and the place.
      ja: この保税運送の到着地は別の場所です。番号と場所を確認してください。
  transportArrived:
    code: E9003
    item: units.number
    clause: 4(3)(A)(a)③
    text:
      en: The whole transport has arrived already. Check its number.
      ja: この保税運送はすでに全量が到着しています。番号を確認してください。
  transportFromShipside:
    code: E9004
    item: units.number
    clause: 4(3)(A)(a)④
    text:
      en: The transport is of kind EA. Send its B/Ls with kind D.
      ja: この保税運送の運送種別はEAです。B/L番号を搬入識別Dで送信してください。
  transportBillUnknown:
    code: E9005
    item: units.number
    clause: 4(3)(A)(b)①
    text:
      en: A B/L of the transport has no cargo record. Ask the declarant.
      ja: この保税運送には、貨物情報のないB/Lがあります。申告者に確認してください。
  transportNotCarriedOut:
    code: E9006
    item: units.number
    clause: 4(3)(A)(b)②
    text:
      en: Not all of the transport's cargo has left the origin. Wait for its CYO or BOA.
      ja: この保税運送には、発送地から搬出されていない貨物があります。CYOかBOAを待ってください。
  containerUnknown:
    code: E9007
    item: units.number
    clause: 4(3)(B)
    text:
      en: The container has no record. Check its number.
      ja: このコンテナの情報は登録されていません。番号を確認してください。
  containerNotCarriedOut:
    code: E9008
    item: units.number
    clause: 4(3)(B)①
    text:
      en: The container has not left under a bonded transport. Wait for its CYO or BOA.
      ja: このコンテナは保税運送で搬出されていません。CYOかBOAを待ってください。
  containerCarriedIn:
    code: E9009
    item: units.number
    clause: 4(3)(B)②
    text:
      en: The container has been carried in here already. Check its number.
      ja: このコンテナはすでにここへ搬入されています。番号を確認してください。
  containerToElsewhere:
    code: E9010
    item: units.number
    clause: 4(3)(B)③
    text:
      en: The container goes to another place. Check its number and the place.
      ja: このコンテナの到着地は別の場所です。番号と場所を確認してください。
  containerByBoatNote:
    code: E9011
    item: units.number
    clause: 4(3)(B)④
    text:
      en: The container comes by boat note or a transport of kind EA. Send its B/Ls with kind D.
      ja: このコンテナはボートノートか運送種別EAで運送されています。B/L番号を搬入識別Dで送信してください。
  masterNotCarriedOut:
    code: E9012
    item: units.number
    clause: 4(3)(C)④
    text:
      en: Not all of the master has left under a bonded transport. Wait for its CYO or BOA.
      ja: マスターB/Lの全量が保税運送で搬出されていません。CYOかBOAを待ってください。
  masterCarriedIn:
    code: E9013
    item: units.number
    clause: 4(3)(C)⑤
    text:
      en: The master has been carried in here already. Sort any houses that remain with CTS.
      ja: このマスターB/Lはすでにここへ搬入されています。残っているハウスB/LはCTSで混載仕分を確認してください。
  masterToElsewhere:
    code: E9014
    item: units.number
    clause: 4(3)(C)⑥
    text:
      en: The master goes to another place. Check its number and the place.
      ja: このマスターB/Lの到着地は別の場所です。番号と場所を確認してください。
  masterByBoatNote:
    code: E9015
    item: units.number
    clause: 4(3)(C)⑦
    text:
      en: The master comes by boat note or a transport of kind EA. Send it with kind D, then CTS.
      ja: このマスターB/Lはボートノートか運送種別EAで運送されています。搬入識別Dで送信してから、CTSを行ってください。
  noneButHousesArrived:
    code: E9016
    item: units.packages
    clause: 4(3)(C)⑧
    text:
      en: Some of the master's houses have been carried in, so its count cannot be 0. Correct it.
      ja: 搬入済みのハウスB/Lがあるため、マスターB/Lの到着個数を0にはできません。個数を訂正してください。
  billUnknown:
    code: E9017
    item: units.number
    clause: 4(3)(D)(a)①, (b)<A>①
  billNotCarriedOut:
    code: E9018
    item: units.number
    clause: 4(3)(D)(a)②
    text:
      en: Not all of the cargo has left under a bonded transport. Wait for its CYO or BOA.
      ja: 貨物の全量が保税運送で搬出されていません。CYOかBOAを待ってください。
  billCarriedIn:
    code: E9019
    item: units.number
    clause: 4(3)(D)(a)③
    text:
      en: The cargo has been carried in here already. Check its number.
      ja: この貨物はすでにここへ搬入されています。番号を確認してください。
  billToElsewhere:
    code: E9020
    item: units.number
    clause: 4(3)(D)(a)④
    text:
      en: The cargo goes to another place. Check its number and the place.
      ja: この貨物の到着地は別の場所です。番号と場所を確認してください。
  billByBoatNote:
    code: E9021
    item: units.number
    clause: 1(1)
    text:
      en: The cargo comes by boat note or a transport of kind EA. Send it with kind D.
      ja: この貨物はボートノートか運送種別EAで運送されています。搬入識別Dで送信してください。
  noneOfLooseCargo:
    code: E9022
    item: units.packages
    clause: 4(3)(D)(a)⑥
    text:
      en: Only import or temporarily landed cargo in containers may have a count of 0. Correct it.
      ja: 到着個数を0にできるのは、コンテナ詰めの輸入貨物か仮陸揚貨物だけです。個数を訂正してください。
  houseCarriedIn:
    code: E9023
    item: units.number
    clause: 4(3)(D)(b)<A>②
    text:
      en: The house has been carried in already. Check its number.
      ja: このハウスB/Lは搬入済みです。番号を確認してください。
  houseUnlinked:
    code: E9024
    item: units.number
    clause: 4(3)(D)(b)<A>③
    text:
      en: The house has no master. Wait until NVC02 links it.
      ja: このハウスB/LにはマスターB/Lがありません。NVC02による関連付けを待ってください。
  housesMasterUnknown:
    code: E9025
    item: units.number
    clause: 4(3)(D)(b)<B>①
    text:
      en: The house's master has no cargo record. Ask its registrant to check the link.
      ja: このハウスB/LのマスターB/Lには貨物情報がありません。登録者に関連付けの確認を依頼してください。
  houseSortedElsewhere:
    code: E9026
    item: units.number
    clause: 4(3)(D)(b)<B>②
    text:
      en: The house is to be sorted at another place. Send its master, or have NVC01 correct the place.
      ja: このハウスB/Lの混載仕分場所は別の場所です。マスターB/L番号で送信するか、NVC01で場所を訂正してもらってください。
  housesMasterNotCarriedOut:
    code: E9027
    item: units.number
    clause: 4(3)(D)(b)<B>③
    text:
      en: Not all of the house's master has left under a bonded transport. Wait for its CYO or BOA.
      ja: このハウスB/LのマスターB/Lは、全量が保税運送で搬出されていません。CYOかBOAを待ってください。
  housesMasterCarriedIn:
    code: E9028
    item: units.number
    clause: 4(3)(D)(b)<B>④
    text:
      en: The house's master has been carried in here already. Sort the house with CTS.
      ja: このハウスB/LのマスターB/Lはすでにここへ搬入されています。CTSで混載仕分を確認してください。
  housesMasterToElsewhere:
    code: E9029
    item: units.number
    clause: 4(3)(D)(b)<B>⑤
    text:
      en: The house's master goes to another place. Check the number and the place.
      ja: このハウスB/LのマスターB/Lは、到着地が別の場所です。番号と場所を確認してください。
  housesMasterByBoatNote:
    code: E9030
    item: units.number
    clause: 4(3)(D)(b)<B>⑥
    text:
      en: The house's master comes by boat note or a transport of kind EA. Send the master with kind D, then CTS.
      ja: このハウスB/LのマスターB/Lはボートノートか運送種別EAで運送されています。マスターB/Lを搬入識別Dで送信してから、CTSを行ってください。
  noneOfLooseHouse:
    code: E9031
    item: units.packages
    clause: 4(3)(D)(b)<B>⑦
    text:
      en: A house may have a count of 0 only if its master is in containers. Correct it.
      ja: ハウスB/Lの到着個数を0にできるのは、マスターB/Lがコンテナ詰めのときだけです。個数を訂正してください。
  boatNoteBillUnknown:
    code: E9032
    item: units.number
    clause: 4(4)(A)①
    text:
      en: The B/L has no cargo record. Check its number.
      ja: このB/Lの貨物情報は登録されていません。番号を確認してください。
  notFromShipside:
    code: E9033
    item: units.number
    clause: 4(4)(A)②
    text:
      en: The cargo is neither on a submitted manifest of the operator 99999 nor approved for a transport of kind EA. Check the kind.
      ja: この貨物は、コンテナオペレーション会社99999の提出済み積荷目録になく、運送種別EAの承認も受けていません。搬入識別を確認してください。
  boatNoteCarriedIn:
    code: E9034
    item: units.number
    clause: 4(4)(A)③
    text:
      en: The cargo has been carried in already. Check its number.
      ja: この貨物は搬入済みです。番号を確認してください。
  containerUncleared:
    code: E9035
    item: units.number
    clause: 4(4)(B)②
    text:
      en: A container of this cargo has neither an import permit nor a transport approval. Obtain one first.
      ja: この貨物には、輸入許可も保税運送承認も受けていないコンテナがあります。先にどちらかを受けてください。
  declarationUnknown:
    code: E9036
    item: units.number
    clause: 4(5)(A)①
    text:
      en: No import declaration has this number. Check it.
      ja: この番号の輸入申告はありません。番号を確認してください。
  declaredBillUnknown:
    code: E9037
    item: units.number
    clause: 4(5)(B)①
    text:
      en: The declaration's B/L has no cargo record. Check the number.
      ja: この輸入申告のB/Lには貨物情報がありません。番号を確認してください。
  notSentToInspection:
    code: E9038
    item: units.number
    clause: 4(5)(B)②
    text:
      en: The cargo's containers have not left for inspection. Wait for ZCI.
      ja: この貨物のコンテナは検査場へ搬出されていません。ZCIを待ってください。
  inspectedToElsewhere:
    code: E9039
    item: units.number
    clause: 4(5)(B)③
    text:
      en: Customs has sent the cargo on to another place. Check the number and the place.
      ja: 税関はこの貨物の運送先に別の場所を指定しています。番号と場所を確認してください。
  inspectedCarriedIn:
    code: E9040
    item: units.number
    clause: 4(5)(B)④
    text:
      en: The cargo has been carried in here already. Check the number.
      ja: この貨物はすでにここへ搬入されています。番号を確認してください。
  sortingByProxy:
    code: E9041
    item: units.number
    clause: 4(3)(C)③, (D)(b)<B>②
    text:
      en: A proxy cannot name a master or a house that is sorted here. Send the transport with kind A, or let the manager send it.
      ja: 代行入力者は、ここで混載仕分を行うマスターB/LやハウスB/Lの番号を入力できません。保税運送申告番号を搬入識別Aで送信するか、管理者から送信してください。
  internalProcessing: { code: W9001, clause: 5(6) }

outputs:
  unitResult:
    layout: SZZ420
    deferred: true
    to: { en: The sender, ja: 入力者 }
    when:
      en: For each B/L, and then for each house sorted with it
      ja: B/Lごと。続いて、一緒に混載仕分をしたハウスB/Lごと
  dangerousCargo: {}
  accident:
    to:
      en: Customs over the bonded area, and the transport's declarant
      ja: 保税地域を管轄する税関と、保税運送の申告者
    when:
      en: The accident flag is Z or, but for kind D, the count differs or the transport's period is over
      ja: 事故税関通知識別コードがZのとき。搬入識別D以外では、個数に差異があるときと運送期間を過ぎたときも
  storageArrival: {}
  startCancelled: {}
  carryInByProxy:
    layout: SZZ421
    to: { en: The manager of the bonded area, ja: 保税地域の管理者 }
    when:
      en: A broker or forwarder names a bonded area that takes part in the system
      ja: 通関業か海貨業の利用者が、システムに参加している保税地域を入力したとき
