code: BRR11
name: 船腹予約登録呼出し
title: Recall a request for space, or addresses for one
area: booking
fidelity: described
source: project
summary:
  en: Fills in a BRR. By number it recalls the sender's request, to correct or cancel it. Without one it gives a new request with the e-mail addresses that the sender has registered with EML.
  ja: BRRの入力項目を呼び出します。番号を入力すると、訂正や取消しのために入力者の申込みを呼び出します。番号がなければ、EMLで登録したメールアドレスを入れた新規の申込みを返します。
choices:
  - en: A request comes back with the process type 5 and its own addresses, and a new one with 9.
    ja: 登録済みの申込みは処理区分5とその申込みのアドレスで、新規の申込みは処理区分9で返します。
  - en: A new request takes the sender's list for BKR, or failing that its list for BRR.
    ja: 新規の申込みには、入力者がBKR用に登録したアドレスを、なければBRR用のアドレスを入れます。
senders: [shipper, forwarder, nvocc, broker]
subject: [requestNumber]

items:
  - requestNumber

notice:
  - requestNumber

rules:
  otherRequester: { code: U9001 }
  requestUnknown: { code: E9001 }
  requestCancelled: { code: E9002 }
  sendAgain:
    code: W9001
    text:
      en: Nothing is requested or changed yet. Complete the recalled items and send them as BRR.
      ja: 申込みや変更はまだ行われていません。呼び出した内容を補って、BRRで送信してください。

outputs:
  recalledRequest: { layout: SZZ609, to: { en: Sender, ja: 入力者 }, when: { en: Always, ja: 常に } }
