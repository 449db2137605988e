code: CMF13
name: 積荷目録情報訂正呼出し（次船卸港の追加）
title: Recall landed cargo for its next port
area: manifest
fidelity: specified
source: project
summary:
  en: Recalls a temporarily landed B/L as the items of CMF03, for the port call that the input names.
  ja: 仮陸揚のB/Lを、入力した寄港についてのCMF03の入力項目として呼び出します。
choices:
  - en: The recall has process type 5 if CMF03 has named this port call, and otherwise 9.
    ja: 呼出情報の処理区分は、CMF03でその寄港を登録済みなら5、そうでなければ9です。
  - en: A transport that MFA added is not recalled, and a correction leaves it in place.
    ja: MFAで追加した保税運送は呼び出さず、訂正してもそのまま残ります。
senders: [carrier, agent]
subject: [billNumber]

items:
  - include: manifestKey
  - { use: billNumber, required: true }

notice: [billNumber]

rules:
  noAgency: { code: U9002, clause: 4(1)(B)② }
  billUnknown: { code: E9001, clause: 4(3)(C)① }
  manifestSubmitted: { code: E9002, clause: 4(3)(C)③ }
  correctionPending: { code: E9003, clause: 4(3)(C)④ }
  manualHandling: { code: E9004, clause: 4(3)(C)⑤ }
  onHold: { code: E9005, clause: 4(3)(C)⑥ }
  entryNotLanded: { code: E9006, clause: 4(3)(C)② }
  entryLandingUnsubmitted: { code: E9007, clause: 4(3)(C)② }
  entryEnded: { code: E9008, clause: 4(3)(C)① }
  entryRecalled: { code: W9001, clause: 5(5)① }

outputs:
  recall: { layout: SZZ112 }
