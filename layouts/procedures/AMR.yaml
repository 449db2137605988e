code: AMR
name: 出港前報告
title: File an ocean B/L before departure
area: advance-filing
fidelity: described
source: observed
summary:
  en: Files one ocean (master) B/L under Japan's 24-hour rule.
  ja: 出港前報告制度（24時間ルール）に基づき、オーシャン（マスター）B/Lを1件報告します。
choices:
  - en: The order of lines 2, 3 and 6 to 11 is published; the rest is that of a carrier's software.
    ja: 2、3行目と6〜11行目の順序は公開されています。その他は、ある船会社のソフトウェアに合わせています。
  - en: Where no condition column is public, only what identifies the cargo, its parties and its containers is required.
    ja: 入力条件が公開されていない範囲では、貨物、荷送受人、コンテナを特定する項目だけを必須としています。
  - en: An agent needs an agency relation only when the discharge port is in Japan, as in IAR and BLL.
    ja: IARやBLLと同じく、船舶代理店に受委託関係が必要なのは、船卸港が国内の場合だけです。
  - en: Filing a B/L again for another vessel, voyage or loading port is a fresh filing, and clears its houses' completion.
    ja: 別の船舶、航海番号、船積港で同じB/Lを報告すると再報告として扱い、ハウスB/Lの報告完了を取り消します。
  - en: The value 3 of the notice's last item is the project's.
    ja: 処理結果通知の最後の項目の値3は、本プロジェクトで決めたものです。
senders: [carrier, agent]
subject: [billNumber]

items:
  - include: oceanFiling
    set:
      processType:
        values:
          9: { en: file, ja: 報告 }

notice: [billNumber, mismatch]

rules:
  providerMissing: { code: S9101 }
  providerUnknown: { code: S9102 }
  providerNotTheUsers: { code: S9103 }
  providerPasswordWrong: { code: S9104 }
  providerNotAllowed: { code: S9105 }
  vesselCodeReserved: { code: S9106, clause: item table }
  houseCarrier: { code: S9107 }
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  vesselUndescribed: { code: R9101, clause: item table }
  portUnnamed: { code: R9102, clause: item table }
  transitWithoutDestination: { code: R9103 }
  yenWithDecimals: { code: R9104 }
  billPrefixWrong: { code: R9105, clause: paper IV-6-8 }
  alreadyFiled: { code: E9001 }
  filedAsHouse: { code: E9002 }

outputs:
  filingReport: {}
  discrepancies: {}
  customsDiscrepancies: {}
  housesCompleted: {}
  masterStatus: {}
  advanceNotice: {}
  relatedHouseNotices: {}
