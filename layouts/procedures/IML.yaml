code: IML
name: 出港前報告一覧照会
title: List advance filings
area: advance-filing
fidelity: specified
source: project
summary:
  en: Lists the filings of a sailing, the houses of a master, or the departure reports of a voyage.
  ja: 船舶情報ごとの出港前報告、マスターB/LごとのハウスB/L、または航海ごとの出港日時報告を一覧で照会します。
choices:
  - en: A blank discharge port means every port. Beside a port, a blank suffix means the first call.
    ja: 船卸港が空欄なら、すべての港が対象です。港を入力して枝番が空欄なら、1回目の寄港が対象です。
  - en: Type D lists the loading ports for which something is filed, or just the one that is sent.
    ja: 照会区分Dは、報告のある船積港をすべて出力します。船積港を入力した場合はその港だけです。
  - en: Types E to G go by the master B/L number alone, whoever asks. An agent's discharge port is checked against the
      master's carrier.
    ja: 照会区分E〜Gは、入力者を問わずマスターB/L番号だけで抽出します。船舶代理店が入力した船卸港は、マスターB/Lの船会社に対して確認します。
  - en: S stands on the master, so type B lists no house for it.
    ja: SはマスターB/Lに付くため、照会区分BではSを理由にハウスB/Lを出力しません。
  - en: A master shows DNU while one of its houses is under it.
    ja: ハウスB/LにDNUがある間は、マスターB/LにもDNUを表示します。
  - en: A page holds 100 B/Ls, and may end among the houses of a master. The count of type H is taken on its first page.
    ja: 1ページは100件で、マスターB/LのハウスB/Lの途中で終わることもあります。照会区分Hの件数は最初のページで数えます。
  - en: The published code S0900 concerns the type and the vessel items, but its condition is not public. It is given
      for a bad character, as in TKB01's list.
    ja: 公開されているS0900は照会区分と船舶情報の項目に関するコードですが、条件は不明です。TKB01の一覧にならい、使用できない文字に対して返します。
  - en: 5(5) gives type D no continuation. It has one here, since nothing limits a voyage to the 100 calls that SAS127 holds.
    ja: 5(5)には照会区分Dの継続照会がありません。ただし1航海の寄港がSAS127の100件に収まるとは限らないため、ここでは継続できます。
senders: [customs, carrier, agent, nvocc, serviceProvider]

items:
  - use: inquiryType
    codes: { characters: S0900 }
    values:
      A: { en: ocean and house B/Ls, ja: オーシャンB/LとハウスB/L }
      B: { en: B/Ls with a discrepancy, ja: 不一致のあるB/L }
      C: { en: B/Ls under an advance notice, ja: 事前通知のあるB/L }
      D: { en: departure reports by loading port, ja: 船積港別の出港日時報告 }
      E: { en: houses of a master, ja: マスターB/Lに属するハウスB/L }
      F: { en: houses filed late, ja: 報告期限を超過したハウスB/L }
      G: { en: houses under an advance notice, ja: 事前通知のあるハウスB/L }
      H: { en: ocean B/Ls only, ja: オーシャンB/Lのみ }
  - { use: vessel, required: true, when: { inquiryType: [A, B, C, D, H] }, codes: { characters: S0900 } }
  - { use: voyage, required: true, when: { inquiryType: [A, B, C, D, H] }, codes: { characters: S0900 } }
  - { use: carrier, required: true, when: { inquiryType: [A, B, C, D, H] }, codes: { characters: S0900, table: S0001 } }
  - {
      use: loadingPort,
      required: true,
      when: { inquiryType: [A, B, C, H] },
      codes: { characters: S0900, table: S0003 },
    }
  - { use: loadingPortSuffix, blankWhen: { loadingPort: blank }, codes: { format: S0004 } }
  - { use: dischargePort, codes: { table: S0005 } }
  - { use: dischargePortSuffix, blankWhen: { dischargePort: blank }, codes: { format: S0006 } }
  - use: masterBillNumber
    required: true
    when: { inquiryType: [E, F, G] }
    blankWhen: { inquiryType: [A, B, C, D, H] }
    codes: { characters: S0900 }

refusal: filingList

rules:
  noAgency: { code: U9001, clause: 4(1)② }
  houseCarrier: { code: S0002, source: published, clause: 4(2) }
  typeNotForNvocc:
    code: S0007
    source: published
    clause: 4(2)
    item: inquiryType
    text:
      en: An NVOCC may not list ocean B/Ls alone. Use type A or E.
      ja: NVOCCはオーシャンB/Lだけの一覧を照会できません。照会区分AまたはEを使ってください。
  nothingFound:
    code: E9001
    clause: 4(3)
    text:
      en: No filing matches. Check the items against what was filed.
      ja: 該当する出港前報告がありません。入力項目を報告内容と照合してください。
  voyageNotFiled:
    code: E9002
    clause: 4(4)
    text:
      en: Nothing is filed for this voyage. Check the vessel, voyage, carrier and ports.
      ja: この航海には出港前報告がありません。船舶、航海番号、船会社、港を確認してください。
  moreData: { clause: 5(5) }

outputs:
  filingList:
    layout: SAS126
    when:
      en: Types A to C, and any refusal
      ja: 照会区分A〜Cのとき、およびエラーのとき
  departureList:
    layout: SAS127
    when: { en: Type D, ja: 照会区分Dのとき }
  houseList:
    layout: SAS128
    when: { en: Types E to G, ja: 照会区分E〜Gのとき }
  oceanList:
    layout: SAS147
    when: { en: Type H, ja: 照会区分Hのとき }
