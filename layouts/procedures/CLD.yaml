code: CLD
name: 船積情報変更
title: Cancel a loading
area: loading
fidelity: supporting
source: project
senders: [yard, carrier, agent]
subject: [loadingListNumber]
summary:
  en: Takes all that one CLR has loaded off the vessel again, and withdraws its list. The port statistics then leave it out.
  ja: 1回のCLRで船積した内容をすべて取り消し、積コンテナリストを取り下げます。港湾統計の対象からも外れます。
choices:
  - en: It may follow CCL, as the design paper says, and then undoes that too. It is possible until the end of the second day after CCL, without Sundays and holidays. Landed cargo without a next port is removed a day earlier, which ends it too.
    ja: 詳細仕様検討結果のとおりCCLの後にも行え、その場合はCCLも取り消します。期限はCCLの2日後の終わりで、日曜日と祝日は数えません。次港のない仮陸揚貨物はその前日に削除されるため、それ以降は取り消せません。
  - en: It is not possible once a container or B/L has passed to its next port, as an empty container with a next-port record does at CCL.
    ja: コンテナやB/Lが次港に切り替わった後は行えません。次港情報のある空コンテナは、CCLの時点で切り替わります。
  - en: Single containers cannot be taken off or added.
    ja: コンテナを1本ずつ取り消したり追加したりすることはできません。

items:
  - { use: loadingListNumber, id: LLNO, required: true }

notice:
  - loadingListNumber

rules:
  otherLoader:
    code: U9001
    item: loadingListNumber
    text:
      en: Another user sent that CLR. Let that user cancel it.
      ja: このCLRはほかの利用者が行ったものです。その利用者が取り消してください。
  loadingUnknown:
    code: E9001
    item: loadingListNumber
    text:
      en: No CLR has this list number. Send the one from its notice.
      ja: この提出番号のCLRがありません。CLRの処理結果通知にある番号を入力してください。
  loadingSettled:
    code: E9002
    item: loadingListNumber
    text:
      en: More than two days, without Sundays and holidays, have passed since CCL. The loading can no longer be cancelled.
      ja: CCLから日曜日と祝日を除いて2日を過ぎたため、この船積は取り消せません。
  loadBuiltOn:
    code: E9003
    item: loadingListNumber
    text:
      en: A later CLR, a next port or another voyage builds on this loading. If it is a CLR, cancel that first.
      ja: この船積を前提に、後続のCLR、次港の処理、または別の航海の登録が行われています。後続のCLRであれば、先にそれを取り消してください。
