code: MFR
name: 積荷目録情報登録
title: Register a manifest entry
area: manifest
fidelity: specified
source: project
summary:
  en: Adds one B/L, or a set of empty containers, to a carrier's manifest for a port call.
  ja: ある寄港についての船会社の積荷目録に、B/L1件または複数の空コンテナを登録します。
choices:
  - en: Items that AMR has too stand in its order and at its widths.
    ja: AMRにもある項目は、AMRと同じ順序と桁数にしています。
  - en:
      Old calls are never purged here. So 3④ and 3⑥ count this call and the vessel's others that still await DMF or PKI, and
      3⑤ counts one call. 99999 is not counted as an operator.
    ja: ここでは過去の寄港を削除しません。そのため3④と3⑥は、この寄港と、同じ船舶でDMFまたはPKIが済んでいない寄港を合わせて数え、3⑤は寄港ごとに数えます。99999はコンテナオペレーション会社に数えません。
  - en: Under 4(5)③ an export container is free once four whole days, without Sundays and holidays, have passed since
      its last procedure, even if that was CCL.
    ja: 4(5)③の輸出コンテナは、最後の業務（CCLを含む）から中4日（日曜日と祝日を除く）が過ぎると使えます。
  - en: An import container whose record has not ended serves one port call, so it is refused for another at the same
      port too.
    ja: 使用中の輸入コンテナは1つの寄港にしか使えないため、同じ港の別の寄港でもエラーになります。
  - en: The entry is judged for A and D at once, for IMI to show. DMF sends the notice.
    ja: 不一致のAとDは登録時に判定し、IMIで照会できます。通知はDMFで出力します。
  - en: Under 4(4)④ any declaration that has been made counts, whichever kind of preliminary one it came from.
    ja: 4(4)④では、元の予備申告の種類を問わず、本申告がされていれば該当します。
  - en: The limits of 3① and 3③ are the 200 containers that the layout has room for, as a B/L takes one message.
    ja: 1件のB/Lは1電文で登録するため、3①と3③の上限は、レイアウトに入るコンテナ200本です。
  - en: In 4(3), each carrier submits for itself, so another carrier's DMF does not close the manifest.
    ja: 4(3)について、提出は船会社ごとに行うため、ほかの船会社のDMFでは積荷目録は締め切られません。
  - en: B/Ls share a container only if they have the same carrier and operator. It is landed temporarily only if all of
      them are, and is left out of the container list if any of them says so.
    ja: 1本のコンテナを共用できるのは、船会社とコンテナオペレーション会社が同じB/Lだけです。コンテナはすべてのB/Lが仮陸揚のときに仮陸揚となり、いずれかのB/Lで指定があれば卸コンテナリストの対象外となります。
  - en: The empty containers of one message share one temporary-landing number.
    ja: 1電文の空コンテナには、同じ仮陸揚届出番号を払い出します。
  - en: The yard is not told of a declaration on arrival that 5(4)(A)(b) has just turned into one at carry-in.
    ja: 5(4)(A)(b)で到着時から搬入時の起動に切り替わった申告は、CYに通知しません。
senders: [carrier, agent]
subject: [billNumber]

items:
  - include: manifestEntry

notice: [billNumber]

rules:
  otherCarrier: { code: U9001, clause: 1 }
  noAgency: { code: U9002, clause: 4(1)② }
  houseCarrier: { code: S9101, clause: 4(2) }
  portNotInJapan: { code: S9102, clause: 4(2) }
  operatorNotYard: { code: S9103, clause: 4(2) }
  billPrefixWrong: { code: R9101, clause: paper IV-6-8 }
  fullWithoutBill: { code: R9102, clause: 4(2) }
  transitWithoutDestination: { code: R9103, clause: 4(2) }
  yenWithDecimals: { code: R9104, clause: 4(2) }
  transitWithoutLanding: { code: R9105, clause: 4(2) }
  deliveryPlaceUnknown: { code: S9104, clause: 4(2) }
  finalDestinationUnknown: { code: S9105, clause: 4(2) }
  manifestSubmitted: { code: E9001, clause: 4(3) }
  billRegistered: { code: E9002, clause: 4(4)① }
  billOnManifest: { code: E9004, clause: 4(4)② }
  billFromOutside: { code: E9005, clause: 4(4)③ }
  declarationStarted: { code: E9006, clause: 4(4)④ }
  containerListed: { code: E9007 }
  tooManyBillsInContainer: { code: E9008, clause: 3② and 4(5)① }
  containerAtOtherPort: { code: E9009, clause: 4(5)② }
  containerJustExported: { code: E9010, clause: 4(5)③ }
  vesselUnknown: { code: E9003, clause: 4(6) }
  blanketUnknown: { code: E9011, clause: 4(7)① }
  blanketOfAnother: { code: E9012, clause: 4(7)② }
  blanketExpired: { code: E9013, clause: 4(7)③ }
  blanketFromElsewhere: { code: E9014, clause: 4(7)④ }
  tooManyCarriers: { code: E9015, clause: 3④ }
  tooManyOperators: { code: E9016, clause: 3⑤ }
  tooManyEntries: { code: E9017, clause: 3⑥ }
  containerInUse: { code: E9018 }
  checkDigit: { code: W9001 }
  deliveryPlaceReplaced: { code: W9002, clause: change 101 }
  finalDestinationReplaced: { code: W9003, clause: change 101 }

outputs:
  arrivalDeclaration: {}
