code: CMF03
name: 積荷目録情報訂正（次船卸港の追加）
title: Name the next port of landed cargo
area: manifest
fidelity: supporting
source: project
summary:
  en: Puts a temporarily landed B/L, with its containers, on the manifest of its next port, or corrects or removes it there.
  ja: 仮陸揚のB/Lをコンテナとともに次港の積荷目録に登録します。その訂正と削除もできます。
choices:
  - en: It is possible from DMF at the port of landing until discharge at the next. With operator 99999 it needs CLR first.
    ja: 仮陸揚港のDMFから次港の船卸までの間に行えます。コンテナオペレーション会社が99999の場合は、先にCLRが必要です。
  - en: The cargo keeps its description. It becomes the next port's when it is discharged there, or at once with
      operator 99999.
    ja: 貨物の記載内容は変わりません。貨物は次港で船卸された時点で次港のものになります。99999の場合は直ちに切り替わります。
  - en: With operator 99999 it can be corrected or deleted until the cargo is declared, carried in or loaded again.
    ja: 99999の場合、貨物が申告、搬入、再船積されるまでは訂正と削除ができます。
  - en: Cargo that has been unpacked since its landing goes on as conventional cargo.
    ja: 仮陸揚の後にコンテナから取り出した貨物は、在来貨物として次港へ向かいます。
  - en: A preliminary declaration is reviewed for the next port as in MFR 5(4).
    ja: 予備申告は、MFR 5(4)と同じ方法で次港について見直します。
  - en: Once it has been loaded again, cargo that the next port imports can be declared there. That port's DMF and PID
      start its preliminary declaration. If they came before CLR, its discharge does.
    ja: 次港で輸入する貨物は、再船積の後は次港で申告できます。予備申告の本申告は、次港のDMFとPIDで起動します。これらがCLRより前だった場合は、船卸で起動します。
  - en: A container goes to one yard, and is landed temporarily again only if all its B/Ls are.
    ja: 1本のコンテナの行き先は1つのCYです。再び仮陸揚となるのは、すべてのB/Lが仮陸揚の場合だけです。
senders: [carrier, agent]
subject: [billNumber]

items:
  - include: nextPortEntry

notice: [billNumber]

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  houseCarrier: { code: S9101 }
  portNotInJapan: { code: S9102 }
  operatorNotYard: { code: S9103 }
  transitWithoutDestination: { code: R9103 }
  transitWithoutLanding: { code: R9105 }
  billUnknown: { code: E9001 }
  entryBillUnlisted: { code: E9002 }
  correctionPending: { code: E9003 }
  manualHandling: { code: E9004 }
  onHold: { code: E9005 }
  entryNotLanded: { code: E9006 }
  entryLandingUnsubmitted: { code: E9007 }
  nextPortNamed:
    code: E9008
    item: billNumber
    text:
      en: The B/L has a next port already. Correct or delete that entry.
      ja: このB/Lには次港が登録済みです。その登録を訂正または削除してください。
  nextPortReached:
    code: E9009
    item: billNumber
    text:
      en: The cargo has been discharged or declared at the next port. Correct its description with CMF02 or, once it is
        declared, ask customs.
      ja: この貨物は次港で船卸済みか、申告済みです。記載内容はCMF02で訂正してください。申告済みの場合は税関に相談してください。
  notReloaded:
    code: E9010
    item: operator
    text:
      en: With operator 99999 the cargo must have been loaded again. Wait for CLR.
      ja: コンテナオペレーション会社が99999の場合は、貨物が再船積されている必要があります。CLRを待ってください。
  vesselUnknown: { code: E9011 }
  blanketUnknown: { code: E9012 }
  blanketOfAnother: { code: E9013 }
  blanketExpired: { code: E9014 }
  blanketFromElsewhere: { code: E9015 }
  tooManyCarriers: { code: E9016 }
  tooManyOperators: { code: E9017 }
  tooManyEntries: { code: E9018 }
  nextPortDischarged:
    code: E9019
    item: operator
    text:
      en: The yard has finished discharging that call with PKI. Name a later one.
      ja: このCYは、その寄港の船卸をPKIで終えています。後の寄港を指定してください。
  containerForOtherYard:
    code: E9020
    item: operator
    text:
      en: Another B/L has sent one of its containers to another yard of that call. Name the same.
      ja: 同じコンテナの他のB/Lが、その寄港の別のCYを指定しています。同じCYを指定してください。
  entryEnded: { code: E9021 }

outputs:
  arrivalDeclaration: {}
  landings:
    layout: SZZ104
    to:
      en: The sender and the carrier, the yard, and customs at the port
      ja: 入力者と船会社、CY、その港の税関
    when:
      en: The B/L is to be landed temporarily again, and the next port's manifest is submitted
      ja: B/Lを次港でも仮陸揚とし、次港の積荷目録が提出済みのとき
