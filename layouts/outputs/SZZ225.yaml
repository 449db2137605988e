code: SZZ225
otherCodes: { AZZ2250: project }
name: 輸出許可内容変更通知情報
title: Changed export permit
source: project
class: P
subject: [declarationNumber]
items:
  - include: exportDocument
