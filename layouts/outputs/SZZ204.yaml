code: SZZ204
otherCodes: { AZZ2040: project }
name: 蔵入等承認・許可前引取承認通知情報
title: Approval of storage, or of release before the permit
source: project
class: P
subject: [declarationNumber]
items:
  - include: importDocument
