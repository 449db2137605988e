code: CMF11
name: 積荷目録情報訂正呼出し（積荷目録提出業務前）
title: Recall a manifest entry before DMF
area: manifest
fidelity: specified
source: project
summary:
  en: Recalls a B/L or empty containers as the items of CMF01.
  ja: B/Lまたは空コンテナを、CMF01の入力項目として呼び出します。
choices:
  - en: A transport that MFA added is not recalled, and a correction leaves it in place.
    ja: MFAで追加した保税運送は呼び出さず、訂正してもそのまま残ります。
  - en: Only MFR, MFI, CMF02 and CMF03 put an entry on a manifest, so the checks on who registered it ask whether it is
      there.
    ja: 積荷目録に登録する業務はMFR、MFI、CMF02、CMF03だけのため、登録元の業務のチェックでは、積荷目録にあるかどうかを確認します。
senders: [carrier, agent]
subject: [billNumber]

items:
  - include: recalledEntry

notice: [billNumber]

rules:
  otherCarrier: { code: U9001, clause: 4(1)(A)② }
  noAgency: { code: U9002, clause: 4(1)(A)② }
  billUnknown: { code: E9001, clause: 4(3)(A)① }
  entryBillUnlisted: { code: E9002, clause: 4(3)(A)② }
  correctionPending: { code: E9003, clause: 4(3)(A)⑤ }
  manualHandling: { code: E9004, clause: 4(3)(A)⑥ }
  onHold: { code: E9005, clause: 4(3)(A)⑦ }
  entryContainerUnknown: { code: E9006, clause: 4(4)(A)① }
  entryContainerFull: { code: E9007, clause: 4(4)(A)② }
  entryContainerUnlisted: { code: E9008, clause: 4(4)(A)③ and 4(5) }
  containerOnHold: { code: E9009, item: containers.containerNumber, clause: 4(4)(A)⑤ }
  entryContainersMixed: { code: E9010, clause: 4(4)(A)⑥ }
  manifestSubmitted: { code: E9011, clause: 4(3)(A)③ and 4(4)(A)④ }
  entryOfNextPort: { code: E9012, clause: 4(3)(A)④ }
  entryRecalled: { code: W9001, clause: 5(5)① }
  entryLandingsDiffer: { code: W9002, clause: 5(5)② }

outputs:
  recall: { layout: SZZ110 }
