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
  - use: processType
    values:
      5: { en: corrected, ja: 訂正 }
      2: { en: cargo added, ja: 貨物の追加 }
      1: { en: cargo taken out, ja: 貨物の取消し }
  - { use: containerNumber, key: formerContainerNumber, name: 訂正前コンテナ番号 }
  - include: vanningContents
