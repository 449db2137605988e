code: ZRP
name: 管理資料取出し
title: Send a management document
area: reports
fidelity: described
source: project
senders: [any]
subject: [report]
summary: >-
  A procedure of our own, under whose code the clock sends the management documents (管理資料) to their subscribers.
  A user who sends it gets a document as it stands now, subscribed or not.
choices:
  - The columns, the periods, and when G01, G02, G11, G12 and K04 fall due. K05 and K06 follow the paper.
  - G01 and G02 show cargo as it was when it moved, with later corrections. K04 shows a B/L that has been divided as its parts, but a single package whole after an early arrival.
  - The clock sends no document that has no rows.
  - An empty container has the goods EMPTY CONTAINER, the goods code 860900 and the statistics code 999.
  - Cargo is in the port statistics if the carrier's user, or the user who submitted it, has consented.

items:
  - key: report
    name: 管理資料番号
    id: RPNO
    attr: an
    width: 3
    required: true
    values:
      G01: movements of import cargo
      G02: movements of export cargo
      G11: discharge container lists
      G12: loading container lists
      K04: port statistics of import cargo
      K05: port statistics of export cargo
      K06: port statistics of temporarily landed cargo
  - { use: date, key: day, name: 対象年月日, id: RPDT, required: true, note: G11 and G12 cover its whole month. }

notice:
  - { key: report, name: 管理資料番号, attr: an, width: 3 }

rules:
  noBondedArea:
    { code: U9001, item: report, text: G01 and G02 are for the manager of a bonded area. Send as that user. }
  noPort: { code: U9002, item: report, text: The port statistics are for a port manager. Send as that user. }

outputs:
  g01: { layout: SZZ750, to: the area's manager, when: the day has ended }
  g02: { layout: SZZ751, to: the area's manager, when: the day has ended }
  g11: { layout: SZZ752, to: the lists' submitter, when: the month has ended }
  g12: { layout: SZZ753, to: the lists' submitter, when: the month has ended }
  k04: { layout: SZZ754, to: the port's manager, when: "the fourth day begins, counting that of DMF" }
  k05: { layout: SZZ755, to: the port's manager, when: "the fourth day begins, counting that of CLR" }
  k06: { layout: SZZ756, to: the port's manager, when: "the fourth day begins, counting that of CLR" }
