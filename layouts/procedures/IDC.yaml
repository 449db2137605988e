code: IDC
name: 輸入申告
title: Declare an import
area: import-clearance
airToo: true
fidelity: described
source: observed
summary:
  en: "Declares what IDA has registered: at once, when the office opens, or when the cargo, its vessel or its manifest comes. Class 1 goes on to payment and the permit."
  ja: IDAで登録した内容を申告します。即時のほか、開庁時、搬入時、入港時、積荷目録提出時の自動起動も指定できます。区分1はそのまま納付と許可へ進みます。
choices:
  - en: The table is the sixth generation's (2017 to 2025), as public clients send it. Today's is longer; lay yours over it with `naccs import`.
    ja: 項目表は、公開されているクライアントが送信する第6次NACCS（2017〜2025年）のものです。現行の項目表はこれより長いため、`naccs import` でお手元の表を取り込んでください。
  - en: The registry's `declarationClasses` choose the class. A preliminary declaration keeps the class that it was given.
    ja: 審査区分はレジストリの `declarationClasses` で決まります。予備申告で付いた区分は本申告に引き継がれます。
  - en: A real declaration needs the cargo in the bonded area, with the declared packages, unless U or G has started it earlier.
    ja: 本申告には、申告どおりの個数の貨物が蔵置場に搬入されている必要があります。UまたはGで起動する場合は搬入前でもかまいません。
  - en: A real declaration needs an open office or an out-of-hours request (OSA). An automatic start waits for the next opening instead.
    ja: 本申告は、開庁中か、時間外執務要請届（OSA）がある場合に行えます。自動起動は次の開庁まで待ちます。
  - en: Sending a waiting declaration again replaces its condition, or declares it at once. After a preliminary one, blank is H.
    ja: 自動起動待ちの申告を再度送信すると、申告条件の変更または即時の申告になります。予備申告後の空欄はHと同じです。
  - en: A preliminary declaration for an unknown B/L creates a cargo record that holds its place.
    ja: 貨物情報のないB/Lを予備申告すると、番号を確保するための貨物情報が作られます。
  - en: U or G for a B/L on a manifest falls back to Z as it does in MFR. One whose moment has passed starts at the next of arrival and carry-in. By air, all start at carry-in.
    ja: 積荷目録にあるB/LのUとGは、MFRと同じ条件でZに切り替わります。起動の機会を過ぎた場合は、次の入港または搬入で起動します。航空ではすべて搬入時に起動します。
  - en: An automatic start that is refused is not tried again. The declarant gets the refusal, and sends IDC when the cause is gone.
    ja: エラーになった自動起動は再実行されません。申告者にエラーが通知されるので、原因を解消してからIDCを送信してください。
  - en: For a registration in 0.1.0's table nothing is classed or permitted, office hours count only for K, and a real declaration may precede the cargo after any preliminary one.
    ja: 0.1.0の表による登録では、審査区分の選定と許可は行われず、開庁時間はKにのみ関係します。予備申告の後であれば、搬入前でも本申告できます。
senders: [broker, shipper]
subject: [declarationNumber]

items:
  - { use: clearanceNumber, key: declarationNumber, required: true }
  - { use: importCondition, key: condition }
  - spare

notice:
  - { use: clearanceNumber, key: declarationNumber }
  - { use: importCondition, key: condition }

rules:
  noSuchDeclaration: { formerly: [declarationUnknown], code: E9001 }
  notRegistrant: { formerly: [otherDeclarant], code: U9001 }
  importDeclared: {}
  otherDeclarationWaits: {}
  noCargoToDeclare: { formerly: [billUnknown] }
  notImportCargo: { code: E9005, item: declarationNumber }
  notInDeclaredArea: { formerly: [notCarriedIn] }
  hasImportPermit: { formerly: [importPermit] }
  onHold: { code: E9009, item: declarationNumber }
  accident: { code: E9010, item: declarationNumber }
  correctionPending: { code: E9011, item: declarationNumber }
  manualHandling: { code: E9012, item: declarationNumber }
  declaredAsParts: {}
  notApprovedForStorage: {}
  leftOrdinaryBond: {}
  inTransport: {}
  packagesDiffer: { code: E9017 }
  ratesChanged: { code: E9018 }
  overtimeUnrequested: { code: E9019 }
  outsideRequestedHours: { code: E9020 }
  noSpecialist: { code: U9002 }
  carriedInAlready:
    code: E9007
    item: condition
    text:
      en: The cargo is in the declared bonded area already. Leave the condition blank.
      ja: 貨物は申告した保税地域に搬入済みです。申告条件コードを空欄にしてください。
  noPreliminary:
    code: E9021
    item: condition
    text:
      en: H follows a preliminary declaration, and there is none. Leave the condition blank.
      ja: Hは予備申告の後に入力します。予備申告がないため、空欄にしてください。
  airOnlyCondition:
    code: S9101
    item: condition
    text:
      en: S is for air cargo. Send U or Z.
      ja: Sは航空貨物専用です。UまたはZを入力してください。
  declarationVoid: { code: E9022 }
  arrivalDateDiffers: { code: E3064, item: declarationNumber, source: published }

outputs:
  importCopy: {}
  importInspection: {}
  importPermitNotice: {}
  importApproval: {}
  permittedImport: {}
  paymentSlip: {}
  paymentNumber: {}
  accountUnusable: {}
  securityTooLow: {}
  declaration:
    layout: SZZ200
    to: { en: "The declarant, and customs over the declared bonded area", ja: "申告者、蔵置場を管轄する税関" }
    when: { en: "A registration in 0.1.0's table is declared", ja: "0.1.0の表による登録が申告された場合" }
  arrivalDeclaration:
    when:
      {
        en: "Condition U is sent for containerised cargo that a manifest lists for the declared port",
        ja: "申告した港の積荷目録にあるコンテナ貨物について、申告条件Uが入力された場合",
      }
