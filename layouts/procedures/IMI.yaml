code: IMI
name: 積荷目録状況照会
title: Inquire into a manifest
area: manifest
fidelity: specified
source: project
summary:
  en: "Shows the manifests of a port call: how far submission and discharge have come, lists of B/Ls and containers, or whole entries. A carrier sees its own, an agent those of the carriers that it serves, a yard what it discharges, and customs all."
  ja: ある寄港の積荷目録について、提出と船卸の状況、B/Lやコンテナの一覧、または登録内容の全体を照会します。船会社は自社分、船舶代理店は受委託関係のある船会社の分、CYは自社で船卸する分、税関はすべてを照会できます。
choices:
  - en: Only the items of SAS085 are public. The other outputs are modelled on it.
    ja: 項目が公開されているのはSAS085だけです。ほかの出力情報はそれにならっています。
  - en: A page holds one carrier's entries, since its heading names one carrier. Carriers and numbers ascend.
    ja: 見出しの船会社は1つのため、1ページには1社分だけを載せます。船会社と番号は昇順です。
  - en: A heading counts all the B/Ls or containers that the sender sees, whichever of them the type lists. A yard's
      count covers every carrier, even if it names one.
    ja: 見出しの件数は、照会区分にかかわらず、入力者が照会できるB/Lまたはコンテナの総数です。CYの件数は、船会社を指定しても全船会社分です。
  - en: An agent that names no carrier gets each that it serves at the port.
    ja: 船舶代理店が船会社を指定しなければ、その港で受委託関係のあるすべての船会社が対象です。
  - en: The container operator narrows only type D for customs, as in 4(4)(B)⑥. Otherwise it is only checked.
    ja: コンテナオペレーション会社で絞り込むのは、4(4)(B)⑥のとおり税関の照会区分Dだけです。その他ではチェックのみ行います。
  - en: In type A the vessel's operator sees every carrier, whether or not it has a manifest itself. That is how we read
      4(3)④.
    ja: 照会区分Aでは、船舶の運航会社は、自社の積荷目録の有無にかかわらず全船会社分を照会できます。4(3)④をそのように解釈しています。
  - en: Type A takes a discharge as finished once each yard has sent PKI. It does not wait for 99999, and counts what is
      left aboard.
    ja: 照会区分Aは、各CYがPKIを送信した時点で船卸終了とします。99999の分は待たず、未船卸の件数を出力します。
  - en: Type D gives a page to each B/L, then lists the carrier's empty containers. It needs either kind of entry, not both.
    ja: 照会区分Dは、B/Lごとに1ページを出力し、続いてその船会社の空コンテナを列挙します。どちらか一方があれば照会できます。
  - en: Type R lists a master B/L whose house is under DNU.
    ja: 照会区分Rには、ハウスB/LにDNUがあるマスターB/Lも出力します。
  - en: Under 7(1) an empty container is listed only at the call that its record names, but counted on each manifest
      that has it. B/Ls and full containers are listed at each of their ports.
    ja: 7(1)により、空コンテナはコンテナ情報にある寄港でだけ一覧に載りますが、件数は登録されている各積荷目録で数えます。B/Lと実入りコンテナは、それぞれの港で一覧に載ります。
  - en: U0530, U0531 and U0620 are published with one meaning. We give them to a carrier, an agent and a yard, in that order.
    ja: U0530、U0531、U0620は同じ意味で公開されています。ここでは順に、船会社、船舶代理店、CYに対して返します。
senders: [customs, carrier, agent, yard]

items:
  - use: inquiryType
    codes: { missing: S0010 }
    values:
      A: { en: summary, ja: 概要 }
      B: { en: B/L list, ja: B/L番号一覧 }
      C: { en: container list, ja: コンテナ番号一覧 }
      D: { en: whole entries, ja: 積荷目録情報の全体 }
      E: { en: containers not yet discharged, ja: 未船卸コンテナ }
      F: { en: one B/L, ja: B/L1件 }
      G: { en: main items of B/Ls, ja: B/Lの主要項目 }
      H: { en: main items of containers, ja: コンテナの主要項目 }
      K: { en: temporarily landed B/Ls, ja: 仮陸揚のB/L }
      T: { en: B/Ls under a blanket approval, ja: 包括保税運送のB/L }
      R: { en: B/Ls under an advance notice, ja: 事前通知のあるB/L }
      S: { en: B/Ls with a discrepancy, ja: 不一致のあるB/L }
  - { use: vessel, required: true }
  - { use: dischargePort, required: true }
  - dischargePortSuffix
  - carrier
  - operator
  - use: billNumber
    required: true
    when: { inquiryType: [F] }
    note: { en: Only type F reads it., ja: 照会区分Fでのみ使います。 }

refusal: summary

rules:
  otherCarrier: { code: U9001, clause: 4(1)② }
  noAgency: { code: U0341, source: published, clause: 4(1)③ }
  yardHasNoShare:
    code: U0342
    source: published
    clause: 4(1)④
    text:
      en: Nothing on this manifest is to be discharged at the sender's yard. Check the container operator of MFR.
      ja: この積荷目録には、入力者のCYで船卸するものがありません。MFRのコンテナオペレーション会社を確認してください。
  callUnknown:
    code: E9001
    clause: 4(3)①
    item: vessel
    text:
      en: There is no manifest for this vessel, port and suffix. Check all three, or register one with MFR.
      ja: この船舶、船卸港、枝番の積荷目録がありません。3項目を確認するか、MFRで登録してください。
  carrierNotOnManifest:
    code: U0340
    source: published
    clause: 4(3)②③④
    text:
      en: The carrier has no manifest for this port call. Check the carrier code.
      ja: この寄港には、この船会社の積荷目録がありません。船会社コードを確認してください。
  operatorNotOnManifest:
    code: E9003
    clause: 4(3)⑤
    item: operator
    text:
      en: No entry of this port call names the container operator. Check the code, or leave it blank.
      ja: この寄港には、このコンテナオペレーション会社の登録がありません。コードを確認するか、空欄にしてください。
  noBills:
    code: E9002
    clause: 4(4)(A)①-⑤
    text:
      en: The sender's part of the manifest has no B/L. List its empty containers with type C.
      ja: 積荷目録の入力者の分にB/Lがありません。空コンテナは照会区分Cで照会してください。
  noLandedBills:
    code: E9004
    clause: 4(4)(A)⑥
    text:
      en: No B/L that the sender may see is temporarily landed. List them all with type B.
      ja: 入力者が照会できるB/Lに、仮陸揚のものはありません。全件は照会区分Bで照会してください。
  noBillsUnderBlanket:
    code: E9005
    clause: 4(4)(A)⑦
    text:
      en: No B/L that the sender may see has a blanket approval. List them all with type B.
      ja: 入力者が照会できるB/Lに、包括保税運送承認番号のあるものはありません。全件は照会区分Bで照会してください。
  noBillsUnderNotice:
    code: E9006
    clause: 4(4)(A)⑧
    text:
      en: No B/L that the sender may see is under an advance notice. List them all with type B.
      ja: 入力者が照会できるB/Lに、事前通知のあるものはありません。全件は照会区分Bで照会してください。
  noDiscrepantBills:
    code: E9007
    clause: 4(4)(A)⑨
    text:
      en: No B/L that the sender may see has discrepancy A or D. List them all with type B.
      ja: 入力者が照会できるB/Lに、不一致AまたはDのあるものはありません。全件は照会区分Bで照会してください。
  noEntries:
    code: E9008
    clause: 4(4)(B) and 4(5)(B)
    text:
      en: No B/L or empty container matches. Check the carrier and the container operator against type A.
      ja: 該当するB/Lも空コンテナもありません。船会社とコンテナオペレーション会社を照会区分Aで確認してください。
  billWithoutCargo:
    code: E9009
    clause: 4(4)(C)①
    item: billNumber
    text:
      en: No cargo has this B/L number. Check it against type B.
      ja: このB/L番号の貨物はありません。照会区分Bで番号を確認してください。
  billOfOtherCall:
    code: E9010
    clause: 4(4)(C)②
    item: billNumber
    text:
      en: The B/L is on no manifest of this port call. Check the vessel, the port and the suffix.
      ja: このB/Lは、この寄港のどの積荷目録にもありません。船舶、船卸港、枝番を確認してください。
  billNotOfCarrier:
    code: U0530
    source: published
    clause: 4(4)(C)③
    item: billNumber
    text:
      en: The B/L is on another carrier's manifest. Ask for one that type B lists.
      ja: このB/Lはほかの船会社の積荷目録のものです。照会区分Bの一覧にあるB/Lを指定してください。
  billNotOfAgent:
    code: U0531
    source: published
    clause: 4(4)(C)④
    item: billNumber
    text:
      en: The agent does not act for the carrier of this B/L. Ask for one that type B lists.
      ja: この船舶代理店には、このB/Lの船会社との受委託関係がありません。照会区分Bの一覧にあるB/Lを指定してください。
  billNotOfYard:
    code: U0620
    source: published
    clause: 4(4)(C)⑤
    item: billNumber
    text:
      en: The B/L is not to be discharged at the sender's yard. Ask for one that type B lists.
      ja: このB/Lは、入力者のCYで船卸するものではありません。照会区分Bの一覧にあるB/Lを指定してください。
  billNotOfNamedCarrier:
    code: E9011
    clause: 4(4)(C)⑥
    item: carrier
    text:
      en: The B/L is on another carrier's manifest. Correct the carrier code, or leave it blank.
      ja: このB/Lはほかの船会社の積荷目録のものです。船会社コードを訂正するか、空欄にしてください。
  noContainers:
    code: E9012
    clause: 4(5)(A)①-⑤
    text:
      en: The sender's part of the manifest has no container. An empty one that lies at its previous port is listed
        there until CCL.
      ja: 積荷目録の入力者の分にコンテナがありません。前港にある空コンテナは、CCLまでは前港の一覧に載ります。
  noContainersAboard:
    code: E9013
    clause: 4(5)(A)⑥
    text:
      en: No container that the sender may see awaits discharge. List them all with type C.
      ja: 入力者が照会できるコンテナに、未船卸のものはありません。全件は照会区分Cで照会してください。
  moreData: { clause: 5(14) }

outputs:
  summary:
    layout: SZZ101
    when: { en: "Type A, and any refusal", ja: 照会区分Aのとき、およびエラーのとき }
  billList:
    layout: SAS085
    when: { en: Type B, ja: 照会区分Bのとき }
  containerList:
    layout: SZZ120
    when: { en: Type C, ja: 照会区分Cのとき }
  entries:
    layout: SZZ121
    when: { en: Type D, ja: 照会区分Dのとき }
  containersAboard:
    layout: SZZ122
    when: { en: Type E, ja: 照会区分Eのとき }
  bill:
    layout: SZZ123
    when: { en: Type F, ja: 照会区分Fのとき }
  billItems:
    layout: SZZ124
    when: { en: Type G, ja: 照会区分Gのとき }
  containerItems:
    layout: SZZ125
    when: { en: Type H, ja: 照会区分Hのとき }
  landedBills:
    layout: SZZ126
    when: { en: Type K, ja: 照会区分Kのとき }
  billsUnderBlanket:
    layout: SZZ127
    when: { en: Type T, ja: 照会区分Tのとき }
  billsUnderNotice:
    layout: SZZ128
    when: { en: Type R, ja: 照会区分Rのとき }
  discrepantBills:
    layout: SZZ129
    when: { en: Type S, ja: 照会区分Sのとき }
