# What the procedures that load cargo on a vessel (船積) share.
items:
  loadingListNumber: { name: 積コンテナリスト提出番号, attr: an, width: 11 }

blocks:
  loadingCall:
    - { use: vessel, required: true }
    - { use: carrier, required: true }
    - { use: loadingPort, required: true }
    - loadingPortSuffix

  loadedContainer:
    - { use: containerNumber, required: true, unique: true }
    - { use: emptyOrFull, required: true }
    - { use: containerSize, required: true }
