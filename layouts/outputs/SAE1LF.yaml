code: SAE1LF
branch: 3
otherCodes: { AAE1LD0: observed }
name: 輸出許可通知情報
title: Export permit
source: observed
since: 0.2.0
itemSource: project
class: P
subject: [declarationNumber]
note:
  en: The codes are the sixth generation's; the air code's last character was not seen. The order of the items is observed, their widths are not.
  ja: コードは第6次NACCSのものです（航空の7桁目は確認できていません）。項目の順序は実例に基づきますが、桁数は確認できていません。
items:
  - include: exportDocument
