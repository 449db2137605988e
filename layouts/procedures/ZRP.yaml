code: ZRP
name: 管理資料取出し
title: Send a management document
area: reports
fidelity: described
source: project
senders: [any]
subject: [report]
summary:
  en: A procedure of our own, under whose code the clock sends the management documents (管理資料) to their subscribers. A user who sends it gets a document as it stands now, subscribed or not.
  ja: 本プロジェクト独自の業務です。時計が進むと、この業務コードで管理資料を配信先に送ります。利用者が送信すると、配信の登録がなくても、その時点の管理資料を受け取れます。
choices:
  - en: The columns, the periods, and when G01, G02, G11, G12 and K04 fall due. K05 and K06 follow the paper.
    ja: 列、対象期間、G01、G02、G11、G12、K04の配信時期は本プロジェクトで決めました。K05とK06は詳細仕様検討結果に従います。
  - en: G01 and G02 show cargo as it was when it moved, with later corrections. K04 shows a B/L that has been divided as its parts, but a single package whole after an early arrival.
    ja: G01とG02は、搬出入した時点の貨物に、その後の訂正を反映して載せます。K04は仕分けたB/Lを仕分子ごとに載せますが、総個数1の貨物は先行到着分を仕分けても1行です。
  - en: The clock sends no document that has no rows.
    ja: 行のない管理資料は配信しません。
  - en: An empty container has the goods EMPTY CONTAINER, the goods code 860900 and the statistics code 999.
    ja: 空コンテナの品名はEMPTY CONTAINER、代表品目番号は860900、港湾統計用品目番号は999です。
  - en: Cargo is in the port statistics if the carrier's user, or the user who submitted it, has consented.
    ja: 船会社の利用者か提出した利用者が同意していれば、貨物を港湾統計に載せます。

items:
  - key: report
    name: 管理資料番号
    id: RPNO
    attr: an
    width: 3
    required: true
    values:
      G01: { en: movements of import cargo, ja: 輸入貨物搬出入データ }
      G02: { en: movements of export cargo, ja: 輸出貨物搬出入データ }
      G11: { en: discharge container lists, ja: 卸コンテナリスト取扱一覧 }
      G12: { en: loading container lists, ja: 積コンテナリスト取扱一覧 }
      K04: { en: port statistics of import cargo, ja: 港湾統計用輸入貨物データ }
      K05: { en: port statistics of export cargo, ja: 港湾統計用輸出貨物データ }
      K06: { en: port statistics of temporarily landed cargo, ja: 港湾統計用仮陸揚貨物データ }
  - use: date
    key: day
    name: 対象年月日
    id: RPDT
    required: true
    note:
      en: G11 and G12 cover its whole month.
      ja: G11とG12は、この日を含む月の全体が対象です。

notice:
  - { key: report, name: 管理資料番号, attr: an, width: 3 }

rules:
  noBondedArea:
    code: U9001
    item: report
    text:
      en: G01 and G02 are for the manager of a bonded area. Send as that user.
      ja: G01とG02は保税地域の管理者向けです。その利用者から送信してください。
  noPort:
    code: U9002
    item: report
    text:
      en: The port statistics are for a port manager. Send as that user.
      ja: 港湾統計は港湾管理者向けです。その利用者から送信してください。

outputs:
  g01:
    layout: SZZ750
    to: { en: the area's manager, ja: 保税地域の管理者 }
    when: { en: the day has ended, ja: その日が終わったとき }
  g02:
    layout: SZZ751
    to: { en: the area's manager, ja: 保税地域の管理者 }
    when: { en: the day has ended, ja: その日が終わったとき }
  g11:
    layout: SZZ752
    to: { en: the lists' submitter, ja: リストの提出者 }
    when: { en: the month has ended, ja: その月が終わったとき }
  g12:
    layout: SZZ753
    to: { en: the lists' submitter, ja: リストの提出者 }
    when: { en: the month has ended, ja: その月が終わったとき }
  k04:
    layout: SZZ754
    to: { en: the port's manager, ja: 港湾管理者 }
    when:
      en: the fourth day begins, counting that of DMF
      ja: DMFの日を含めて4日目になったとき
  k05:
    layout: SZZ755
    to: { en: the port's manager, ja: 港湾管理者 }
    when:
      en: the fourth day begins, counting that of CLR
      ja: CLRの日を含めて4日目になったとき
  k06:
    layout: SZZ756
    to: { en: the port's manager, ja: 港湾管理者 }
    when:
      en: the fourth day begins, counting that of CLR
      ja: CLRの日を含めて4日目になったとき
