code: SAS155
name: 出港前報告船舶情報訂正結果情報
title: Results of a vessel change
source: observed
class: P
subject: [vessel, voyage, carrier, loadingPort, loadingPortSuffix]
note:
  en: The order is that of a third party's display. The name, the class and the widths are the project's.
  ja: 順序は第三者の画面表示に合わせています。名称、電文種別、桁数は本プロジェクトで決めたものです。
items:
  - { key: procedure, name: 業務コード, attr: an, width: 5 }
  - { key: internalProcedure, name: 内部業務コード, attr: an, width: 5 }
  - { use: sailing, key: previous, name: 変更前 }
  - { use: dischargePort, name: 変更前船卸港コード }
  - include: sailing
  - group: bills
    repeat: 100
    items: [billNumber, { use: unitResultCode, key: resultCode }]
