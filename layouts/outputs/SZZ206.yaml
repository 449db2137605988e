code: SZZ206
otherCodes: { AZZ2060: project }
name: 輸入申告等照会情報
title: Import declaration and its state
source: project
class: M
subject: [declarationNumber]
items:
  - resultCode
  - include: declarationProgress
  - key: paymentState
    name: 納付状況
    attr: an
    width: 1
    values:
      D: { en: "due", ja: "納付待ち" }
      F: { en: "the debit has failed", ja: "口座振替不能" }
      L: { en: "the security is too low", ja: "担保不足" }
      S: { en: "secured", ja: "担保引落し済み" }
      P: { en: "paid", ja: "納付済み" }
  - include: importDocument
