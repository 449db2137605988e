code: DMF
name: 積荷目録提出
title: Submit a manifest
area: manifest
fidelity: supporting
source: project
summary:
  en: Submits a carrier's manifest and its temporary landings to customs, and writes the arrival date over that of its cargo.
  ja: 船会社の積荷目録と仮陸揚届を税関に提出し、貨物の入港年月日を入力した日付で上書きします。
choices:
  - en: Each carrier on a port call submits its own manifest.
    ja: 同じ寄港でも、積荷目録は船会社ごとに提出します。
  - en: Without a manifest it first registers the ocean B/Ls that are filed for the call, as MFI would, all or none.
      With one it adds nothing.
    ja: 積荷目録がなければ、その寄港で報告済みのオーシャンB/Lを、MFIと同じ方法でまず登録します。1件でも登録できなければ全件を登録しません。積荷目録があれば何も追加しません。
  - en: It starts the declarations that are to start before arrival, except for temporarily landed cargo.
    ja: 到着前に起動する申告を起動します。仮陸揚貨物は除きます。
  - en: An agent that sends it gets the temporary-landing notice too.
    ja: 船舶代理店が送信した場合は、その代理店にも仮陸揚届出情報を出力します。
senders: [carrier, agent]
subject: [vessel, dischargePort, dischargePortSuffix]

items:
  - include: manifestKey
  - { use: arrivalDate, required: true }

notice:
  - include: manifestKey

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  houseCarrier: { code: S9101 }
  manifestUnknown: { code: E9001 }
  manifestSubmitted: { code: E9002 }
  filingsUnfit:
    code: E9003
    item: vessel
    text:
      en: The carrier has no manifest, and its filings cannot make one. Each must name its container operator and pass
        MFR's checks, and all must be of one voyage. Complete them with CMR, or send MFI, which gives each B/L's result.
      ja: この船会社には積荷目録がなく、出港前報告からも作成できません。どの報告もコンテナオペレーション会社を含み、MFRのチェックを通り、同じ航海のものである必要があります。CMRで補うか、B/Lごとの結果が分かるMFIを送信してください。

outputs:
  arrivalDeclaration: {}
  submission:
    layout: SZZ103
    to:
      en: Customs at the port; each yard, for its own share
      ja: その港の税関。各CYには自社分のみ
  landings:
    layout: SZZ104
    to:
      en: The sender and the carrier; each yard, for its own share; customs at the port
      ja: 入力者と船会社、各CY（自社分のみ）、その港の税関
    when:
      en: A B/L or an empty container is landed temporarily
      ja: 仮陸揚のB/Lまたは空コンテナがあるとき
  discrepancies:
    to: { en: Sender, ja: 入力者 }
    when:
      en: A B/L has no advance filing or no departure report
      ja: 出港前報告か出港日時報告のないB/Lがあるとき
  customsDiscrepancies:
    when:
      en: A B/L has no advance filing or no departure report
      ja: 出港前報告か出港日時報告のないB/Lがあるとき
  advanceNotice:
    to: { en: Sender, ja: 入力者 }
    when:
      en: DNU stands on a house of one of its B/Ls
      ja: いずれかのB/LのハウスB/LにDNUがあるとき
