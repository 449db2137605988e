code: IDD
name: 輸入申告変更事項呼出し
title: Recall an import declaration for change
area: import-clearance
airToo: true
fidelity: described
source: project
since: 0.2.0
summary:
  en: Gives IDA01's items, filled from a lodged declaration.
  ja: 申告済みの内容をもとに、IDA01の入力項目を出力します。
choices:
  - en: The item IDs and the codes under 9000 are published; when each of the user checks applies is our reading.
    ja: 項目IDと9000未満の処理結果コードは公開されているものです。入力者チェックの適用条件は本プロジェクトの解釈です。
  - en: A customs user stands for the counter terminal if the registry gives it `counterTerminal`, and may recall what was lodged at its office.
    ja: レジストリで `counterTerminal` を指定した税関利用者は窓口電子申告端末として扱われ、自官署あての申告を呼び出せます。
senders: [broker, shipper, customs]
codes: { surplus: E0001 }
subject: [declarationNumber]

items:
  - { use: clearanceNumber, key: declarationNumber, required: true, codes: { missing: S0001 } }
  - key: kind
    name: 申告等種別コード
    id: ICB
    attr: an
    width: 1
    codes: { value: S0002 }
    values:
      C: { en: "from Y to an ordinary import; air only", ja: "Yから通常の輸入申告へ変更。航空のみ" }
      T: { en: "special declaration", ja: "特例申告" }
      V: { en: "special declaration, entrusted", ja: "特例委託特例申告" }

notice:
  - { use: clearanceNumber, key: declarationNumber }

rules:
  noCounterTerminal:
    code: U0002
    source: published
    text:
      en: The user is not registered for the counter terminal. Let the declarant send it, or set `counterTerminal` on the user in the registry.
      ja: 窓口電子申告端末の利用者として登録されていません。申告者から送信するか、レジストリで `counterTerminal` を指定してください。
  notRegistrant: { code: U0100, source: published }
  notLodger: { code: U0200, source: published }
  notSpecialDeclarant:
    code: U0201
    source: published
    item: declarationNumber
    text:
      en: Another user has made the special declaration. Let that user send it.
      ja: 特例申告は別の利用者が行っています。特例申告者から送信してください。
  notEntrustedBroker:
    code: U0203
    source: published
    text:
      en: The importer was not authorised at release, so only the broker who lodged that declaration can go on. Let that user send it.
      ja: 引取申告時に特例輸入者ではなかったため、引取申告を行った通関業者だけが入力できます。その利用者から送信してください。
  noSuchDeclaration: { code: S0003, source: published }
  kindNotForSea:
    code: S0004
    source: published
    item: kind
    text:
      en: C turns an air declaration of kind Y into an ordinary one. By sea, leave the kind blank.
      ja: Cは航空の種別Yを通常の申告へ変更する場合に入力します。海上では空欄にしてください。
  notLodged: { code: E9001 }
  permittedAlready: { code: E9002 }
  kindCannotChange: { code: E9003 }
  declarationVoid: { code: E9004 }

outputs:
  recalled: { layout: SZZ205 }
