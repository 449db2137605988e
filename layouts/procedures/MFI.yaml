code: MFI
name: 積荷目録情報登録（一括）
title: Register filed B/Ls on a manifest
area: manifest
fidelity: supporting
source: project
summary:
  en: Puts the ocean B/Ls that are filed for a voyage and a discharge port on the manifest, each as MFR would.
  ja: ある航海と船卸港で報告済みのオーシャンB/Lを、1件ずつMFRと同じ方法で積荷目録に登録します。
choices:
  - en: It is public that it builds on AMR, and that its operator serves where a filing names none. The rest is ours.
    ja: AMRの内容を使うことと、報告にコンテナオペレーション会社がないときに入力値を使うことは公開されています。その他は本プロジェクトで決めたものです。
  - en: Without a loading port it takes all of the voyage's. It passes over masters that are not filed, and B/Ls that
      BLL has replaced.
    ja: 船積港の入力がなければ、その航海のすべての船積港が対象です。未報告のマスターB/Lと、BLLで置き換えられたB/Lは除きます。
  - en: Each B/L succeeds or fails alone. One that is on the manifest already fails and stays as it is, so MFI can be
      sent again.
    ja: 成否はB/Lごとに決まります。積荷目録に登録済みのB/Lはエラーとなって元のまま残るため、MFIは繰り返し送信できます。
  - en: The places of delivery and final destination keep the names that were filed.
    ja: 荷渡地と最終仕向地には、報告された名称をそのまま使います。
  - en: The results come in one output for each 1,000 B/Ls, since nothing limits the filings of a voyage.
    ja: 1航海の報告件数には上限がないため、結果はB/L1,000件ごとに1通ずつ出力します。
senders: [carrier, agent]
subject: [vessel, dischargePort, dischargePortSuffix]

items:
  - include: manifestKey
  - { use: voyage, required: true }
  - loadingPort
  - { use: loadingPortSuffix, blankWhen: { loadingPort: blank } }
  - operator

notice:
  - include: manifestKey

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  houseCarrier: { code: S9101 }
  portNotInJapan: { code: S9102 }
  operatorNotYard: { code: S9103 }
  manifestSubmitted: { code: E9001, clause: MFR 4(3) }
  vesselUnknown: { code: E9003, clause: MFR 4(6) }
  nothingFiled:
    code: E9018
    item: voyage
    text:
      en: No ocean B/L is filed for this voyage and these ports. Check them, or file with AMR.
      ja: この航海と港には、報告済みのオーシャンB/Lがありません。入力を確認するか、AMRで報告してください。
  internalProcessing: { code: W9004 }

  # These concern one filing, so most point at no item of the message.
  operatorMissing:
    code: E9019
    item: operator
    text:
      en: The filing names no container operator. Send one, or add it to the filing with CMR.
      ja: 出港前報告にコンテナオペレーション会社がありません。この電文で入力するか、CMRで報告に追加してください。
  fullWithoutBill:
    code: R9102
    item: []
    text:
      en: The filing marks a container empty. Correct it with CMR.
      ja: 出港前報告に空コンテナが含まれています。CMRで訂正してください。
  transitWithoutLanding:
    code: R9105
    item: []
    text:
      en: The filing has a transit for cargo that is not landed temporarily. Correct it with CMR.
      ja: 出港前報告で、仮陸揚でない貨物に保税運送が入力されています。CMRで訂正してください。
  billRegistered: { code: E9002, item: [], clause: MFR 4(4)① }
  billOnManifest: { code: E9004, item: [], clause: MFR 4(4)② }
  billFromOutside: { code: E9005, item: [], clause: MFR 4(4)③ }
  declarationStarted: { code: E9006, item: [], clause: MFR 4(4)④ }
  containerListed: { code: E9007, item: [] }
  tooManyBillsInContainer: { code: E9008, item: [], clause: MFR 3② and 4(5)① }
  containerAtOtherPort: { code: E9009, item: [], clause: MFR 4(5)② }
  containerJustExported: { code: E9010, item: [], clause: MFR 4(5)③ }
  blanketUnknown: { code: E9011, item: [], clause: MFR 4(7)① }
  blanketOfAnother: { code: E9012, item: [], clause: MFR 4(7)② }
  blanketExpired: { code: E9013, item: [], clause: MFR 4(7)③ }
  blanketFromElsewhere: { code: E9014, item: [], clause: MFR 4(7)④ }
  tooManyCarriers: { code: E9015, clause: MFR 3④ }
  tooManyOperators: { code: E9016, clause: MFR 3⑤ }
  tooManyEntries: { code: E9017, clause: MFR 3⑥ }
  containerInUse: { code: E9020, item: [] }
  checkDigit: { code: W9001, item: [] }

outputs:
  arrivalDeclaration: {}
  results:
    layout: SZZ102
    deferred: true
    to: { en: The sender, ja: 入力者 }
