code: CHJ
name: 貨物情報仕分け
title: Split a cargo record
area: splitting
fidelity: specified
source: project
summary:
  en: Splits the record of containerised import cargo, so that it can be declared in parts, or cancels that. An ordinary split divides a B/L that lies in a yard. An early arrival is split off a B/L whose other containers are still under transport. A dispersed B/L gets a child for each bonded area that it lies in.
  ja: コンテナ詰めの輸入貨物を分けて申告できるよう貨物情報を仕分けるか、その仕分けを取り消します。通常情報仕分けは、CYにあるB/Lを分けます。先行到着分情報仕分けは、残りのコンテナが運送中のB/Lから到着分を切り出します。分散蔵置情報仕分けは、蔵置されている保税地域ごとに仕分子を作ります。
choices:
  - en: The items, the values of 情報仕分区分 and the result codes are the project's. SAC1850 may be an obsolete code.
    ja: 項目、情報仕分区分の値、処理結果コードは本プロジェクトで決めたものです。SAC1850は古いコードの可能性があります。
  - en: Limit 3① is the repetition of 20 parts.
    ja: 3①の制限は、仕分後の欄の繰返し20回で表します。
  - en: A child takes the first suffix whose number has no cargo record, so a cancelled split's letters are issued again.
    ja: 仕分子には貨物情報のない最初の枝番を払い出すため、取り消した仕分けの枝番は再び使われます。
  - en: Besides the items of section 7, a child keeps the codes of all its parties, the port suffix, the container operator and the arrival date.
    ja: 仕分子は7の項目のほか、荷送人などのコード、船卸港枝番、コンテナオペレーション会社、入港年月日も引き継ぎます。
  - en: The parts need not add up to the parent, since the specification has no such check.
    ja: 仕様書にチェックがないため、仕分後の合計は仕分親と一致しなくてもかまいません。
  - en: An early arrival that names no container takes all that have arrived. A dispersed part always takes all at its place.
    ja: コンテナを入力しない先行到着分には、到着済みの全コンテナを含めます。分散蔵置では常に、その場所の全コンテナを含めます。
  - en: An early arrival counts as unpacked, since BIA follows devanning. Other children stay in their containers.
    ja: BIAはデバンニング後に行うため、先行到着分はデバンニング済みとします。ほかの仕分子はコンテナに入ったままです。
  - en: A single package has nothing deducted, not even weight. A cancellation adds back what its own split deducted.
    ja: 総個数が1のときは、重量も含めて何も減算しません。取消しでは、その仕分けで減算した分だけを戻します。
  - en: The output shows the parent after the split. It goes to the manager of each place that holds a child.
    ja: 出力情報には仕分後の仕分親を載せます。仕分子のある各場所の管理者に出力します。
  - en: Checks 16 and 18 come first, since both states end the record. Check 6 comes before check 5.
    ja: 項番16と18はどちらも貨物情報が終了する状態のため、最初にチェックします。項番6は項番5より先です。
  - en: In table 4(4)(B) we read the two columns of an early arrival as transposed, since it is the parent that is under transport.
    ja: 運送中なのは仕分親のほうなので、4(4)(B)の表にある先行到着分の2列は入れ替わっていると解釈しています。
  - en: A cancellation uses the rules of a registration where the tables agree. It restores all but the handling itself.
    ja: 取消しでは、表の内容が同じチェックに登録と同じコードを使います。貨物取扱の記録以外はすべて元に戻します。
senders: [broker, shipStores, warehouse, yard, nvocc, forwarder]
subject: [billNumber, handlingNumber]

items:
  - use: processType
    values: { 9: { en: register, ja: 登録 }, 1: { en: cancel, ja: 取消し } }
  - { use: handlingNumber, required: true, when: { processType: [1] }, blankWhen: { processType: [9] } }
  - { use: splitKind, required: true, when: { processType: [9] }, blankWhen: { processType: [1] } }
  - {
      use: billNumber,
      name: 仕分前B/L番号,
      required: true,
      when: { processType: [9] },
      blankWhen: { processType: [1] },
    }
  - group: parts
    repeat: 20
    min: 1
    when: { processType: [9] }
    blankWhen: { processType: [1] }
    items:
      - include: cargoPart
      - { use: bondedArea, name: 仕分後蔵置場所, required: true, when: { splitKind: [B, C] } }
      - { use: containerNumber, key: containerNumbers, repeat: 200 }

notice: [handlingNumber, billNumber]

rules:
  otherRegistrant:
    code: U9001
    item: handlingNumber
    clause: 4(1)②
    text:
      en: Another user registered this handling. Let that user cancel it.
      ja: この貨物取扱は別の利用者が登録しました。その利用者から取り消してください。
  partCountWrong:
    code: R9101
    item: splitKind
    text:
      en: An early arrival has one part, and any other split at least two. Correct the kind or the parts.
      ja: 仕分後の欄は、先行到着分では1件、それ以外では2件以上です。区分か欄の数を訂正してください。
  partWithoutContainer:
    code: R9102
    item: parts.containerNumbers
    text:
      en: Each part of an ordinary split lies in a container. Name at least one.
      ja: 通常情報仕分けでは、仕分後の貨物はどれもコンテナに入っています。コンテナ番号を1件以上入力してください。
  suffixesExhausted: { code: E9001, clause: 3② }
  handlingUnknown: { code: E9002, clause: 4(3)① }
  tooLateToCancel:
    code: E9003
    item: handlingNumber
    clause: "1"
    text:
      en: A split can be cancelled until the second day after it, not counting Sundays and holidays. Ask customs.
      ja: 仕分けを取り消せるのは、日曜日と祝日を除いて翌々日までです。税関に相談してください。
  notASplit:
    code: E9004
    item: handlingNumber
    clause: 4(3)②
    text:
      en: The handling is cancelled already, or is one of SHS, which SHC cancels. Check its number.
      ja: この貨物取扱は取消し済みか、SHSによるものです（SHCで取り消します）。番号を確認してください。
  billUnknown: { code: E9005, clause: "4(4)(A)1, (B)1" }
  notImportCargo: { code: E9006, item: billNumber, clause: "4(4)(A)2, (B)2" }
  notWhollyInYard:
    code: E9007
    item: billNumber
    clause: 4(4)(A)3
    text:
      en: The cargo does not lie wholly in containers in one yard. Use another kind of split, or SHS for loose cargo.
      ja: 貨物の全量がコンテナ詰めで1つのCYに蔵置されていません。別の区分を使うか、コンテナ詰めでない貨物にはSHSを使ってください。
  containerLeftOut:
    code: E9008
    item: billNumber
    clause: 4(4)(A)4
    text:
      en: A container of the B/L is in no part. Name each of them at least once.
      ja: どの欄にも入力されていないコンテナがあります。すべてのコンテナを1回以上入力してください。
  noneArrived:
    code: E9009
    item: parts.bondedArea
    clause: 4(4)(A)5
    text:
      en: No container of the B/L has arrived at this place. Check the place, or carry one in with BIA.
      ja: この場所に到着したコンテナがありません。場所を確認するか、BIAでコンテナを搬入してください。
  whollyArrived:
    code: E9010
    item: parts.bondedArea
    clause: 4(4)(A)6
    text:
      en: All of the cargo lies at this place. Use an ordinary split, or SHS.
      ja: 貨物の全量がこの場所にあります。通常情報仕分けかSHSを使ってください。
  containerElsewhere:
    code: E9011
    item: parts.containerNumbers
    clause: 4(4)(A)7
    text:
      en: A container of this part does not lie at its place with this cargo. Check both.
      ja: この欄に、この貨物が入っていないコンテナか、その場所にないコンテナがあります。コンテナ番号と場所を確認してください。
  notDispersed:
    code: E9012
    item: billNumber
    clause: 4(4)(A)8
    text:
      en: The cargo does not lie in several bonded areas. Use another kind of split.
      ja: 貨物は複数の保税地域に分かれていません。別の区分を使ってください。
  partOnTheRoad:
    code: E9013
    item: billNumber
    clause: 4(4)(A)9
    text:
      en: Some of the cargo is still under way. Wait for it, or split off the early arrival.
      ja: 貨物の一部がまだ運送中です。到着を待つか、先行到着分を仕分けてください。
  transportApproved: { code: E9014, clause: 4(4)(A)10 }
  transportUnapproved:
    code: E9015
    item: billNumber
    clause: 4(4)(A)11
    text:
      en: The cargo has no approved or accepted transport. Split it as dispersed cargo.
      ja: この貨物には承認済みや受付済みの保税運送がありません。分散蔵置情報仕分けを使ってください。
  examinationDone: { code: E9016, clause: 4(4)(A)12 }
  importDeclared:
    code: E9017
    item: billNumber
    clause: 4(4)(A)12
    text:
      en: The cargo has an import declaration, so no early arrival can be split off. Wait for the rest.
      ja: 輸入申告があるため、先行到着分は仕分けできません。残りの到着を待ってください。
  cargoReleased: { code: E9018, clause: 4(4)(A)13 }
  permitAppliedFor: { code: E9019, item: billNumber, clause: 4(4)(A)14 }
  correctionPending: { code: E9020, clause: "4(4)(A)15, (B)7" }
  splitAway:
    code: E9021
    item: billNumber
    clause: 4(4)(A)16, (B)8
    text:
      en: The cargo has been split. Send a child's number, or cancel the later split first.
      ja: この貨物は仕分け済みです。仕分子の番号を入力するか、後の仕分けを先に取り消してください。
  reshipmentRegistered:
    code: E9022
    item: billNumber
    clause: 4(4)(A)17, (B)9
    text:
      en: The cargo is registered for re-shipment. Check the number.
      ja: この貨物は積戻し貨物として登録されています。番号を確認してください。
  sortedIntoHouses:
    code: E9023
    item: billNumber
    clause: 4(4)(A)18, (B)10
    text:
      en: The cargo has been sorted into its houses. Go on with those.
      ja: この貨物はハウスB/Lに混載仕分済みです。以後はハウスB/Lで手続してください。
  accident: { code: E9024, clause: "4(4)(A)19, (B)11" }
  onHold: { code: E9025, clause: "4(4)(A)20, (B)12" }
  manualHandling: { code: E9026, clause: "4(4)(A)21, (B)13" }
  childMoved: { code: E9027, clause: 4(4)(B)3 }
  remainderMoved:
    code: E9028
    item: handlingNumber
    clause: 4(4)(B)4
    text:
      en: The rest of the B/L is neither under the same transport nor at its destination. Cancel its carry-out first.
      ja: B/Lの残りは、同じ保税運送の途中にも到着地にもありません。先に搬出を取り消してください。
  childInTransport: { code: E9029, clause: 4(4)(B)5 }
  customsProcedureSince: { code: E9030, clause: 4(4)(B)6 }
  childBuiltOn: { code: E9031 }
  containerOfAnother:
    code: E9032
    item: parts.containerNumbers
    text:
      en: The B/L is not in a container that this part names. Check the numbers.
      ja: この欄には、そのB/Lが入っていないコンテナがあります。番号を確認してください。
  containerFull:
    code: E9033
    item: parts.containerNumbers
    text:
      en: A container of this part would hold more than 100 B/Ls. Split into fewer parts.
      ja: この欄のコンテナのB/Lが100件を超えます。仕分けの数を減らしてください。
  placesUnmatched:
    code: E9034
    item: parts.bondedArea
    text:
      en: None of the cargo lies at this place, or a dispersed split names it twice. Correct it.
      ja: この場所に貨物がないか、分散蔵置で同じ場所が2回入力されています。訂正してください。
  placeLeftOut:
    code: E9035
    item: billNumber
    text:
      en: Some of the cargo lies at a place that has no part. Send one part for each place.
      ja: 欄に入力されていない場所にも貨物があります。場所ごとに1欄ずつ入力してください。
  unitsDiffer:
    code: E9036
    item: [parts.packageUnit, parts.weightUnit, parts.volumeUnit]
    text:
      en: The part is deducted from its B/L, so their units must agree. Use the B/L's units.
      ja: 仕分けた分をB/Lから減算するため、単位は同じでなければなりません。B/Lの単位を使ってください。
  partTooLarge:
    code: E9037
    item: [parts.packages, parts.grossWeight, parts.volume]
    text:
      en: The part is more than its B/L has, or leaves it no package. Correct the quantities.
      ja: 仕分ける数量がB/Lを超えているか、B/Lの個数が残りません。数量を訂正してください。
  sampleUnconfirmed:
    code: W9001
    item: billNumber
    clause: 5(5)
    text:
      en: The B/L has a sample permit that MHO has not confirmed. Confirm it under the number before the split.
      ja: このB/Lには、MHOで確認されていない見本持出許可があります。仕分前の番号で確認してください。

outputs:
  split:
    layout: SAC185
    to: { en: "The sender, and the manager of each place", ja: 入力者と、各場所の管理者 }
    when: { en: A split is registered, ja: 仕分けを登録したとき }
  splitCancelled:
    layout: SZZ430
    to: { en: "The sender, and the manager of each place", ja: 入力者と、各場所の管理者 }
    when: { en: A split is cancelled, ja: 仕分けを取り消したとき }
  startCancelled:
    to: { en: The declarant of the transport, ja: 保税運送の申告者 }
    when: { en: A bonded transport waits for the B/L that is split, ja: 仕分けるB/Lに自動起動待ちの保税運送があるとき }
