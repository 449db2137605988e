code: VBX
name: 船舶基本情報登録
title: Register a vessel
area: system
fidelity: supporting
source: project
summary: Makes an ocean-going vessel known, so that manifests can name it.
choices:
  - Only what other procedures read is kept, namely the code, name, nationality and operator.
  - The registry's vessels count as registered.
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
  vesselRegistered: { code: E9001, item: vessel, text: The vessel is known already. There is nothing more to do. }
