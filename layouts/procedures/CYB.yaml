code: CYB
name: システム外CY搬入確認（コンテナ単位）
title: Carry in a container from outside the system
area: discharge
fidelity: specified
source: project
summary:
  en: Registers one container and up to 100 B/Ls in it, which have come to the sender's yard from a place outside the system.
  ja: システム外から入力者のCYに到着したコンテナ1本と、その中のB/Lを100件まで登録します。
choices:
  - en: A container without a B/L is empty. The sender becomes its container operator. A blank carry-in time is kept as 0000.
    ja: B/Lのないコンテナは空コンテナです。入力者がコンテナオペレーション会社になります。搬入時刻が空欄なら0000とします。
  - en: The B/L number need not start with the carrier code, since it is copied from a paper approval.
    ja: B/L番号は書面の承認書から転記するため、船会社コードで始まらなくてもかまいません。
  - en: A B/L on the port call's manifest fails 4(4)① too, and gets the code of 4(4)③. One from outside the system gets
      that of 4(4)④.
    ja: その寄港の積荷目録にあるB/Lは4(4)①にも該当しますが、4(4)③のコードを返します。システム外搬入済みのB/Lには4(4)④のコードを返します。
  - en: An accident is the container's and each of its B/Ls'. It does not stop what 5(3) to 5(5) start, but cancels what
      waits at another bonded area.
    ja: 事故はコンテナとその各B/Lに登録します。5(3)〜5(5)の起動は止めませんが、ほかの保税地域で起動を待っているものは取り消します。
  - en: Under 4(4)② any declaration that has been made counts, whichever kind of preliminary one it came from.
    ja: 4(4)②では、元の予備申告の種類を問わず、本申告がされていれば該当します。
  - en: In 5(3)(A)③ only the declaration before arrival is limited to import cargo, as in MFR.
    ja: 5(3)(A)③で輸入貨物に限るのは、MFRと同じく貨物到着前輸入申告だけです。
  - en: The seven days of 5(7)① count in both directions.
    ja: 5(7)①の7日は、過去と未来の両方に適用します。
senders: [yard]
subject: [containerNumber]

items:
  - include: carryInMoment
  - outsideApproval
  - include: outsideVoyage
  - { include: outsideContainer, set: { containerNumber: { unique: false } } }
  - include: accidentReport
  - { use: outsideBill, key: bills, repeat: 100 }

notice: [containerNumber]

rules:
  noBondedArea: { code: U9001, clause: 4(1) }
  houseCarrier: { code: S9101, clause: 4(2) }
  portNotInJapan: { code: S9102, clause: 4(2) }
  containerInUse: { code: E9001, clause: 4(3), item: containerNumber }
  billRegistered: { code: E9002, clause: 4(4)①, item: bills.billNumber }
  declarationStarted: { code: E9003, clause: 4(4)②, item: bills.billNumber }
  billOnManifest: { code: E9004, clause: 4(4)③, item: bills.billNumber }
  billFromOutside: { code: E9005, clause: 4(4)④, item: bills.billNumber }
  vesselUnknown: { code: E9006, clause: 4(5) }
  carryInDateFar: { code: W9001, clause: 5(7)① }
  carryInTimeWanted: { code: W9002, clause: 5(7)② }
  checkDigit: { code: W9003, item: containerNumber }

outputs:
  dangerousCargo: {}
  accident:
    when:
      en: "The accident flag is Z: one for each B/L, or one for an empty container"
      ja: 事故税関通知識別コードがZのとき。B/Lごとに1通、空コンテナなら1通
