code: SHS
name: 貨物取扱登録（改装・仕分け）
title: Register a repacking or sorting
area: splitting
fidelity: described
source: project
summary:
  en: "Records that stored cargo has been repacked, sorted into children, or had a part taken out (内取り). A take-out has two parts: what stays under the B/L's number, then what is taken, which gets the next suffix."
  ja: 蔵置中の貨物の改装、仕分け、内取りを登録します。内取りでは2欄を入力します。1欄目は元のB/L番号のまま残る分、2欄目は取り出す分で、次の枝番が付きます。
choices:
  - en: The heading follows the design paper's screen. The parts, the widths, the senders and the checks are the project's, after CHJ.
    ja: 共通部は詳細仕様検討結果の画面に合わせています。繰返し部、桁数、入力者、チェックは、CHJにならって本プロジェクトで決めたものです。
  - en: It takes import cargo, and an export lot that is loose and not declared. Handling under a permit (許可申請番号) is not built.
    ja: 扱うのは、輸入貨物と、バンニング前で未申告の輸出貨物です。許可申請番号による取扱いは実装していません。
  - en: Repacked cargo keeps its number. Children inherit as in CHJ, and are in no container.
    ja: 改装した貨物の番号は変わりません。仕分子はCHJと同じ項目を引き継ぎ、コンテナには入っていないものとします。
  - en: Packing may change every quantity, so a different total weight only draws a warning.
    ja: 荷姿が変われば数量も変わりうるため、重量の合計が違っても注意喚起メッセージにとどめます。
senders: [broker, shipStores, warehouse, yard, nvocc, forwarder]
subject: [billNumber]

items:
  - { use: partCount, required: true }
  - { use: bondedArea, name: 取扱場所, required: true }
  - include: handlingPeriod
  - { use: billNumber, name: 仕分前貨物管理番号, required: true }
  - remarks
  - { group: parts, repeat: 20, min: 1, items: [{ include: cargoPart }] }

notice: [handlingNumber, billNumber]

rules:
  partCountWrong:
    code: R9101
    item: partCount
    text:
      en: The parts do not match their count. Send as many as it says, or two for a take-out.
      ja: 欄の数が仕分数と合いません。仕分数と同じだけ、内取りなら2欄を入力してください。
  endsBeforeStart:
    code: R9102
    item: endDate
    text:
      en: The handling ends before it starts. Correct the period.
      ja: 取扱いの終了が開始より前です。期間を訂正してください。
  suffixesExhausted: { code: E9001 }
  billUnknown: { code: E9002 }
  notImportCargo:
    code: E9003
    item: billNumber
    text:
      en: Temporarily landed cargo cannot be handled. Check the number.
      ja: 仮陸揚貨物は取り扱えません。番号を確認してください。
  splitAway:
    code: E9004
    item: billNumber
    text:
      en: The cargo has been split. Send a child's number.
      ja: この貨物は仕分け済みです。仕分子の番号を入力してください。
  sortedIntoHouses:
    code: E9005
    item: billNumber
    text:
      en: The cargo has been sorted into its houses. Send a house's number.
      ja: この貨物はハウスB/Lに混載仕分済みです。ハウスB/L番号を入力してください。
  placeOutsideSystem:
    code: E9006
    item: bondedArea
    text:
      en: The place has neither a manager nor a storage permit. Check it.
      ja: この場所には管理者も他所蔵置許可もありません。確認してください。
  notAtPlace:
    code: E9007
    item: bondedArea
    text:
      en: The cargo does not lie wholly at this place. Check it with ICG.
      ja: 貨物の全量がこの場所に蔵置されていません。ICGで確認してください。
  transportApproved: { code: E9008 }
  examinationDone: { code: E9009 }
  cargoReleased: { code: E9010 }
  permitAppliedFor: { code: E9011, item: billNumber }
  correctionPending: { code: E9012 }
  reshipmentRegistered:
    code: E9013
    item: billNumber
    text:
      en: The cargo is registered for re-shipment. Check the number.
      ja: この貨物は積戻し貨物として登録されています。番号を確認してください。
  accident: { code: E9014 }
  onHold: { code: E9015 }
  manualHandling: { code: E9016 }
  exportDeclared:
    code: E9017
    item: billNumber
    text:
      en: The lot has been declared for export, or switched to air. Ask customs.
      ja: この貨物は輸出申告済みか、航空に切り替えられています。税関に相談してください。
  weightChanged:
    code: W9001
    item: billNumber
    text:
      en: The parts do not add up to the cargo's weight. Check them.
      ja: 各欄の重量の合計が貨物の重量と一致しません。確認してください。

outputs:
  handling:
    layout: SAL004
    to: { en: "The sender, and the manager of the place", ja: 入力者と、取扱場所の管理者 }
    when: { en: Always, ja: 常に }
  startCancelled:
    to: { en: The declarant of the transport, ja: 保税運送の申告者 }
    when: { en: A bonded transport waits for the B/L that is split, ja: 仕分けるB/Lに自動起動待ちの保税運送があるとき }
