code: SZZ662
name: バンニング変更通知情報
title: Changed vanning
source: project
class: P
subject: [containerNumber]
note:
  {
    en: The lots are those that the container holds after the change.,
    ja: 貨物の欄は、変更後にコンテナに入っている貨物です。,
  }
items:
  - { use: processType, values: { 5: corrected, 2: cargo added, 1: cargo taken out } }
  - { use: containerNumber, key: formerContainerNumber, name: 訂正前コンテナ番号 }
  - include: vanningContents
