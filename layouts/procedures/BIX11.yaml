code: BIX11
name: システム外搬入確認取消呼出し
title: Recall a carry-in from outside the system
area: carry-in
fidelity: supporting
source: project
summary:
  en: Shows what BIB, BIE, CYB or CYD registered for a B/L, so that it can be checked before BIX cancels it.
  ja: BIB、BIE、CYB、CYDで登録したB/Lの内容を表示します。BIXで取り消す前の確認に使います。
choices:
  - en: Only its code and its 30 approval numbers are known. It makes the checks of BIX that need only the B/L number.
    ja: 分かっているのは業務コードと、承認番号が30件あることだけです。BIXのチェックのうち、B/L番号だけでできるものを行います。
senders: [warehouse, yard, broker, forwarder, nvocc, carrier, agent]
subject: [billNumber]

items:
  - { use: billNumber, name: 削除貨物管理番号, id: DCG, required: true }

refusal: recalled

rules:
  otherCarryInRegistrant: { code: U9001 }
  billUnknown: { code: E9001 }
  notFromOutside: { code: E9002 }
  tooLateToCancelCarryIn: { code: E9003 }
  correctionPending: { code: E9004 }
  cargoBuiltOn: { code: E9005 }

outputs:
  recalled: { layout: SZZ452, when: { en: Always, ja: 常に } }
