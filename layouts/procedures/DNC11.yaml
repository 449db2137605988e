code: DNC11
name: 船卸許可申請呼出し
title: Recall an application for discharge
area: advance-filing
fidelity: described
source: published
summary:
  en: Fills in a DNC with the B/Ls of a call that are under an advance notice. Add the arrival time and the start date,
    and send it as DNC.
  ja: 事前通知の付いたB/Lを載せたDNCの入力内容を呼び出します。入港時分と船卸開始年月日を加えて、DNCとして送信します。
choices:
  - en: A master that is held only through a house is not listed. DNC takes only those under SPD that are not yet
      applied for.
    ja: ハウスB/LのDNUだけで止まっているマスターB/Lは載せません。DNCで申請できるのは、SPDが付いていて未申請のものだけです。
  - en: The arrival date is that of the first B/L's manifest, or else of its filing.
    ja: 入港年月日は先頭のB/Lの積荷目録のものです。積荷目録がなければ出港前報告のものを使います。
  - en: Its result codes are not public. The single-item checks use those of DNC.
    ja: 処理結果コードは公開されていません。単項目チェックにはDNCのコードを使います。
senders: [carrier, agent]
subject: [vessel, voyage, carrier, dischargePort]

items:
  - use: processType
    required: false
    values:
      9: { en: apply, ja: 申請 }
  - include: dischargeCall

notice:
  - include: dischargeCall

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  houseCarrier: { code: S9101 }
  portNotInJapan: { code: S9102 }
  nothingSuspended:
    code: E9001
    item: vessel
    text:
      en: No B/L of this vessel, voyage, carrier and port is under an advance notice. Check those items.
      ja: この船舶、航海番号、船会社、船卸港には、事前通知の付いたB/Lがありません。各項目を確認してください。
  sendAgain:
    code: W9001
    text:
      en: Nothing is applied for yet. Complete the recalled items and send them as DNC.
      ja: まだ申請されていません。呼び出した項目を補い、DNCとして送信してください。
  moreData:
    text:
      en: More B/Ls are under a notice than one DNC holds. Apply for these and then send DNC11 again.
      ja: 事前通知の付いたB/Lが、1回のDNCに入る件数を超えています。この分を申請してから、もう一度DNC11を送信してください。

outputs:
  recalled:
    layout: SZZ021
    to: { en: Sender, ja: 入力者 }
