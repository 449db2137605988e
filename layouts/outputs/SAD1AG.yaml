code: SAD1AG
branch: 2
otherCodes: { AAD1AG2: observed }
name: 輸入許可通知情報
title: Import permit
source: observed
since: 0.2.0
itemSource: project
class: P
subject: [declarationNumber]
note:
  en: The code is the sixth generation's for the plain case; NACCS has hundreds. The order of the items is observed, their widths are not.
  ja: コードは第6次NACCSの基本形のものです（実際には数百種類あります）。項目の順序は実例に基づきますが、桁数は確認できていません。
items:
  - include: importDocument
