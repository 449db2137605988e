code: VBX
name: 船舶基本情報登録
title: Register a vessel
area: system
fidelity: supporting
source: project
summary:
  en: Makes an ocean-going vessel known, so that manifests can name it.
  ja: 外航船を登録し、積荷目録で指定できるようにします。
choices:
  - en: Only what other procedures read is kept, namely the code, name, nationality and operator.
    ja: ほかの業務が参照する、船舶コード、名称、国籍、運航者だけを保存します。
  - en: The registry's vessels count as registered.
    ja: レジストリの船舶は、登録済みとして扱います。
senders: [carrier, agent]
subject: [vessel]

items:
  - { use: vessel, required: true }
  - { use: vesselName, name: 船舶名称, required: true }
  - { use: vesselNationality, required: true }
  - { use: carrier, name: 船舶運航者コード, required: true }

notice: [vessel]

rules:
  vesselCodeReserved: { code: S9101, item: vessel }
  houseCarrier: { code: S9102 }
  vesselRegistered:
    code: E9001
    item: vessel
    text:
      en: The vessel is known already. There is nothing more to do.
      ja: この船舶はすでに登録されています。これ以上の操作は要りません。
