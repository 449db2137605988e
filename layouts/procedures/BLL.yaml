code: BLL
name: 出港前報告B/L関連付け
title: Link the B/Ls before and after a change of number
area: advance-filing
fidelity: specified
source: project
summary:
  en: Links filed B/Ls to those that a separation, a combination or a switch has made of them, or cancels such a link.
    The new B/Ls take over the earlier filing time, and each side stands in for the other when discrepancies are judged.
  ja: 報告済みのB/Lを、セパレート、コンバイン、スイッチで生じたB/Lに関連付けます。関連付けの取消しもできます。変更後B/Lは早いほうの報告日時を引き継ぎ、不一致の判定では変更前後のB/Lが互いの代わりになります。
choices:
  - en: The input table is not public. The first four items have their real IDs and result codes, in the order of those
      codes.
    ja: 入力項目表は公開されていません。先頭の4項目は実際の項目IDと処理結果コードを持ち、そのコードの順に並べています。
  - en: The list of reasons is not public, so any character is accepted. A cancellation needs none.
    ja: 変更理由の一覧は公開されていないため、どの文字でも受け付けます。取消しでは不要です。
  - en: A link is kept in one place, so 4(4)(A)(a)②, 4(4)(A)(b)④, 4(5)(A)(b)②, 4(4)(B) and 4(5)(B) are met by the checks
      of 4(3).
    ja: 関連付けは1か所で管理するため、4(4)(A)(a)②、4(4)(A)(b)④、4(5)(A)(b)②、4(4)(B)、4(5)(B)は4(3)のチェックで満たされます。
  - en: 4(4)(A)(b)② and 4(5)(A)(b)① say the same, and are one rule.
    ja: 4(4)(A)(b)②と4(5)(A)(b)①は同じ内容のため、1つのルールにしています。
  - en: For 4(4)(A)(b)⑥ and ⑦, a new B/L that is known only through its houses is a master, on the sailing of the first.
    ja: 4(4)(A)(b)⑥と⑦では、ハウスB/Lだけが報告されている変更後B/Lを、先頭のハウスB/Lの船舶情報を持つマスターB/Lとみなします。
  - en: The weight comparison leaves out the houses that a link has replaced.
    ja: 重量比較では、関連付けで置き換えられたハウスB/Lを除きます。
  - en: For 4(5)(A)(b)⑧, a manifest entry with no voyage differs from every filing.
    ja: 4(5)(A)(b)⑧では、航海番号のない積荷目録情報は、どの出港前報告とも異なるものとします。
  - en: Only an NVOCC links houses, and it links nothing else. A cancellation may list the B/Ls in any order.
    ja: ハウスB/Lを関連付けられるのはNVOCCだけで、NVOCCはそれ以外を関連付けられません。取消しではB/Lの順序を問いません。
  - en: Filing times are compared by date and time. A link outlasts the deletion of its B/Ls, and can still be cancelled.
    ja: 報告日時は時分まで比較します。関連付けはB/Lを削除しても残り、その後も取り消せます。
senders: [carrier, agent, nvocc]
subject: [linkKind]

items:
  - serviceProvider
  - use: processType
    id: SKB
    values:
      9: { en: link, ja: 関連付け }
      1: { en: cancel, ja: 取消し }
    codes: { missing: S0006, value: S0007 }
  - { use: linkKind, required: true, codes: { missing: S0008, value: S0009 } }
  - key: reason
    name: 変更理由
    id: RSN
    attr: an
    width: 1
    required: true
    when: { processType: [9] }
    codes: { missing: S0010 }
    note: { en: 2 is a change in cargo operation., ja: 2は荷役上の変更です。 }
  - { use: billNumber, key: billsBefore, name: 変更前B/L番号, id: BLBF, repeat: 10, min: 1, unique: true }
  - { use: billNumber, key: billsAfter, name: 変更後B/L番号, id: BLAF, repeat: 10, min: 1, unique: true }

notice:
  - { use: number, key: linkNumber, name: B/L関連付け番号 }

rules:
  providerMissing: { code: S0001, source: published, clause: result-code list }
  providerUnknown: { code: S0002, source: published, clause: result-code list }
  providerNotTheUsers: { code: S0003, source: published, clause: result-code list }
  providerPasswordWrong: { code: S0004, source: published, clause: result-code list }
  providerNotAllowed: { code: S0005, source: published, clause: result-code list }
  tooManyBefore:
    code: R9101
    item: billsBefore
    clause: "3"
    text:
      en: A separation or a switch starts from one B/L. Send one, or combine them with kind 2.
      ja: セパレートとスイッチの変更前B/Lは1件です。1件にするか、変更種別2でコンバインしてください。
  tooManyAfter:
    code: R9102
    item: billsAfter
    clause: "3"
    text:
      en: A combination or a switch ends in one B/L. Send one, or separate with kind 1.
      ja: コンバインとスイッチの変更後B/Lは1件です。1件にするか、変更種別1でセパレートしてください。
  beforeOfOtherCarrier:
    code: U9001
    item: billsBefore
    clause: 4(1)(A)②
    text:
      en: This is not an ocean B/L of the sender's carrier. Let its carrier, or for a house its NVOCC, link it.
      ja: 入力者の船会社のオーシャンB/Lではありません。その船会社（ハウスB/LならNVOCC）から関連付けてください。
  afterOfOtherCarrier:
    code: U9002
    item: billsAfter
    clause: 4(1)(A)②
    text:
      en: This is not an ocean B/L of the sender's carrier. Let its carrier, or for a house its NVOCC, link it.
      ja: 入力者の船会社のオーシャンB/Lではありません。その船会社（ハウスB/LならNVOCC）から関連付けてください。
  noAgency:
    code: U9003
    item: billsAfter
    clause: 4(1)(A)③
    text:
      en: No new B/L is an ocean B/L for a port where the agent acts for its carrier. Add the relation under `agencies`
        in the registry.
      ja: 変更後B/Lに、船舶代理店が受委託関係を持つ港向けのオーシャンB/Lがありません。レジストリの `agencies` に追加してください。
  beforeOfOtherFiler:
    code: U9004
    item: billsBefore
    clause: 4(1)(A)④
    text:
      en: This is not a house B/L that the sender filed or is notified of. Let its filer link it.
      ja: 入力者が報告したハウスB/Lでも、通知先になっているハウスB/Lでもありません。報告者から関連付けてください。
  afterOfOtherFiler:
    code: U9005
    item: billsAfter
    clause: 4(1)(A)④
    text:
      en: This is not a house B/L that the sender filed or is notified of. Let its filer link it.
      ja: 入力者が報告したハウスB/Lでも、通知先になっているハウスB/Lでもありません。報告者から関連付けてください。
  notTheRegistrant:
    code: U9006
    clause: 4(1)(B)②
    text:
      en: Another user made this link. Let that user cancel it.
      ja: この関連付けはほかの利用者が登録したものです。その利用者から取り消してください。
  beforeLinked:
    code: E9001
    item: billsBefore
    clause: 4(3)(A)
    text:
      en: The B/L is in a link already. Cancel that link first.
      ja: このB/Lはすでに関連付けられています。先にその関連付けを取り消してください。
  afterLinked:
    code: E9002
    item: billsAfter
    clause: 4(3)(A)
    text:
      en: The B/L is in a link already. Cancel that link first.
      ja: このB/Lはすでに関連付けられています。先にその関連付けを取り消してください。
  beforeNotLinked:
    code: E9003
    item: billsBefore
    clause: 4(3)(B)①
    text:
      en: The B/L is in no link. Check its number.
      ja: このB/Lは関連付けられていません。番号を確認してください。
  afterNotLinked:
    code: E9004
    item: billsAfter
    clause: 4(3)(B)①
    text:
      en: The B/L is in no link. Check its number.
      ja: このB/Lは関連付けられていません。番号を確認してください。
  billsDiffer:
    code: E9005
    clause: 4(3)(B)②
    text:
      en: These are not the B/Ls of one link. Send all of its B/Ls, each on the side where it was linked.
      ja: B/Lの組合せが登録時と異なります。関連付けたすべてのB/Lを、変更前後の区別も登録時のとおりに入力してください。
  kindDiffers:
    code: E9006
    item: linkKind
    clause: 4(3)(B)③
    text:
      en: The link was made as another kind of change. Send that kind.
      ja: この関連付けは別の変更種別で登録されています。その種別を入力してください。
  beforeNotFiled:
    code: E9007
    item: billsBefore
    clause: 4(4)(A)(a)①
    text:
      en: The B/L is not filed. Check its number, or file it with AMR or AHR.
      ja: このB/Lは報告されていません。番号を確認するか、AMRまたはAHRで報告してください。
  underNotice:
    code: E9008
    item: billsBefore
    clause: 4(4)(A)(a)③
    text:
      en: The B/L is under an advance notice. Ask customs to lift it first.
      ja: このB/Lには事前通知があります。先に税関に解除を依頼してください。
  houseUnderNotice:
    code: E9009
    item: billsBefore
    clause: 4(4)(A)(a)④
    text:
      en: A house of this master is under an advance notice. Ask customs to lift it first.
      ja: このマスターB/LのハウスB/Lに事前通知があります。先に税関に解除を依頼してください。
  afterNotAHouse:
    code: E9010
    item: billsAfter
    clause: 4(4)(A)(b)①
    text:
      en: A house can become only a house that is filed. File the new one with AHR first.
      ja: ハウスB/Lの変更後B/Lにできるのは、報告済みのハウスB/Lだけです。先にAHRで報告してください。
  afterUnknown:
    code: E9011
    item: billsAfter
    clause: 4(4)(A)(b)②
    text:
      en: The new B/L is neither filed as an ocean B/L nor on a manifest. Send AMR or MFR for it first.
      ja: 変更後B/Lは、オーシャンB/Lとして報告されておらず、積荷目録にもありません。先にAMRまたはMFRを送信してください。
  partlyFiled:
    code: E9012
    item: billsAfter
    clause: 4(4)(A)(b)③
    text:
      en: Another of the new B/Ls is filed, so all must be. File this one with AMR first.
      ja: ほかの変更後B/Lが報告済みのため、すべてに報告が必要です。先にこのB/LをAMRで報告してください。
  masterFlagDiffers:
    code: E9013
    item: billsAfter
    clause: 4(4)(A)(b)⑤
    text:
      en: Only one of the old and the new B/L is filed with M. Correct one with CMR.
      ja: 変更前後のB/Lの一方だけがMを付けて報告されています。どちらかをCMRで訂正してください。
  cargoKindDiffers:
    code: E9014
    item: billsAfter
    clause: 4(4)(A)(b)⑥
    text:
      en: Only one of the old and the new B/L is a master. File both with M, or check the numbers.
      ja: 変更前後のB/Lの一方だけがマスターB/Lです。両方にMを付けて報告するか、番号を確認してください。
  sailingDiffers:
    code: E9015
    item: billsAfter
    clause: 4(4)(A)(b)⑦
    text:
      en: The old and the new B/L are filed for different vessels, voyages, carriers or loading ports. Align them with CMV.
      ja: 変更前後のB/Lで、報告された船舶、航海番号、船会社または船積港が異なります。CMVでそろえてください。
  beforeOnManifest:
    code: E9016
    item: billsBefore
    clause: 4(5)(A)(a)
    text:
      en: The old B/L is on a manifest. Delete it there, or list it among the new B/Ls too.
      ja: 変更前B/Lが積荷目録にあります。積荷目録から削除するか、変更後B/Lにも入力してください。
  afterDischarged:
    code: E9022
    item: billsAfter
    clause: 4(5)(A)(b)③
    text:
      en: The cargo has been discharged, so it is too late to link it. Leave it out.
      ja: この貨物は船卸済みのため、もう関連付けできません。入力から除いてください。
  notInContainers:
    code: E9017
    item: billsAfter
    clause: 4(5)(A)(b)④
    text:
      en: The cargo is not in containers, so it needs no advance filing. Leave it out.
      ja: コンテナ貨物ではないため、出港前報告は不要です。入力から除いてください。
  onPlatforms:
    code: E9018
    item: billsAfter
    clause: 4(5)(A)(b)⑤
    text:
      en: The cargo is on platform containers alone, so it needs no advance filing. Leave it out.
      ja: プラットフォームコンテナだけに積まれた貨物のため、出港前報告は不要です。入力から除いてください。
  passingThrough:
    code: E9019
    item: billsAfter
    clause: 4(5)(A)(b)⑥
    text:
      en: The cargo is landed only on its way abroad, so it needs no advance filing. Leave it out.
      ja: 国外へ向かう途中の仮陸揚貨物のため、出港前報告は不要です。入力から除いてください。
  loadedInJapan:
    code: E9020
    item: billsAfter
    clause: 4(5)(A)(b)⑦
    text:
      en: The cargo was loaded in Japan, so it needs no advance filing. Leave it out.
      ja: 国内で船積された貨物のため、出港前報告は不要です。入力から除いてください。
  manifestDiffers:
    code: E9021
    item: billsAfter
    clause: 4(5)(A)(b)⑧
    text:
      en: The manifest gives another vessel, voyage, carrier or loading port than the old B/L's filing. Correct one of them.
      ja: 積荷目録の船舶、航海番号、船会社または船積港が、変更前B/Lの出港前報告と異なります。どちらかを訂正してください。

outputs:
  customsDiscrepancies:
    when:
      en: A B/L has T, H, M or S and its departure is reported, or a new B/L on a manifest has A or D
      ja: 出港日時報告済みのB/LにT、H、M、Sのいずれかがあるとき、または積荷目録にある変更後B/LにAかDがあるとき
  discrepancies:
    to:
      en: For T, H, M and S the ATD filer unless it is customs, and the sender of an ocean B/L; for A and D the DMF
        filer and the sender
      ja: T、H、M、SはATDの入力者（税関を除く）とオーシャンB/Lの入力者。A、DはDMFの入力者と本業務の入力者
    when:
      en: As for customs, but not for a B/L that the link has replaced, and for A and D only after DMF
      ja: 税関向けと同じ。ただし関連付けで置き換えられたB/Lは除き、AとDはDMFの後に限ります
  houseStatus:
    when:
      en: The link clears a master's H
      ja: 関連付けによってマスターB/LのHが解消したとき
  filingReport:
    when:
      en: For each entered B/L that is filed
      ja: 入力したB/Lのうち、報告済みのものごと
