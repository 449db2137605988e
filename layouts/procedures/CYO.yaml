code: CYO
name: CY搬出確認登録
title: Confirm a carry-out from a yard
area: storage
fidelity: supporting
source: published
summary:
  en: A yard confirms that a container, or a conventional B/L, has left, or cancels that. Cargo leaves under an approved bonded transport or with its import permit. An empty import container leaves too.
  ja: CYが、コンテナや在来貨物のB/Lの搬出を確認するか、その確認を取り消します。貨物は承認済みの保税運送か輸入許可によって搬出します。輸入の空コンテナも搬出できます。
choices:
  - en: The B/L item, the widths, the meanings of 9 and 1, the checks on stored data and the output are the project's.
    ja: B/L番号の項目、桁数、9と1の意味、登録済みデータのチェック、出力情報は本プロジェクトで決めたものです。
  - en: A message takes one container or one B/L. A blank time is the present one, and a blank destination the transport's.
    ja: 1電文でコンテナ1本かB/L 1件を扱います。時刻が空欄なら現在時刻、搬入先が空欄なら保税運送の到着地とします。
  - en: A B/L stays stored in the yard until its last container has left.
    ja: B/Lは、最後のコンテナが搬出されるまでCYに蔵置中とします。
  - en: A release before the permit, a permit for unaccompanied goods and any other approval of removal count as import permits.
    ja: 許可前引取承認、別送品輸入許可、その他の搬出承認は、輸入許可と同じに扱います。
  - en: The B/Ls in a container leave all under transports or all with permits. A permitted B/L that is declared for transport leaves under that.
    ja: 1本のコンテナのB/Lは、すべて保税運送で、またはすべて許可済みで搬出します。許可済みでも保税運送を申告したB/Lは、その運送で搬出します。
  - en: Without a transport, a B/L must lie wholly in the yard, and a container needs its own permit or transport approval. The destination may be blank.
    ja: 保税運送によらない搬出では、B/Lの全量がCYにあり、コンテナ自体にも許可か運送承認が必要です。搬入先は空欄でもかまいません。
  - en: What leaves without a transport ends. That can be cancelled until the container's number is registered again.
    ja: 保税運送によらずに搬出したものには削除表示を付けます。同じコンテナ番号が再び登録されるまでは取り消せます。
  - en: Empty containers for export are handed over with PCD, and temporarily landed ones leave with CLR.
    ja: 輸出用の空コンテナはPCDで引き渡し、仮陸揚の空コンテナはCLRで積み込みます。
senders: [yard]
subject: [containerNumber, billNumber]

items:
  - use: processType
    values: { 9: { en: register, ja: 登録 }, 1: { en: cancel, ja: 取消し } }
    codes: { missing: S0001, value: S0002 }
  - use: carryOutDate
    required: true
    when: { processType: [9] }
    blankWhen: { processType: [1] }
    codes: { missing: S0003, forbidden: S0004, number: S0005, format: S0005 }
  - { use: carryOutTime, blankWhen: { processType: [1] }, codes: { forbidden: S0006, number: S0007, format: S0007 } }
  - use: transportDestination
    key: destination
    name: 搬入先コード
    id: ARR
    blankWhen: { processType: [1] }
    codes: { forbidden: S0008 }
  - { use: containerNumber, required: true, when: { billNumber: blank }, codes: { missing: S0010 } }
  - { use: billNumber, blankWhen: { containerNumber: filled } }

notice:
  - containerNumber
  - billNumber

rules:
  otherCarryOutRegistrant: { code: U0002, source: published, clause: result-code list }
  noBondedArea: { code: U9001 }
  destinationUnknown:
    code: S0009
    item: destination
    source: published
    clause: result-code list
    text:
      en: The destination is no bonded area or Japanese port. Correct it, or leave it blank.
      ja: 搬入先が保税地域でも国内の港でもありません。訂正するか、空欄にしてください。
  carryOutInFuture: { code: S9101 }
  containerNotAtOrigin: { code: E9001 }
  billNotAtOrigin: { code: E9002 }
  billLeavesInContainers: { code: E9003 }
  containerOnHold: { code: E9004, item: containerNumber }
  containerAccident: { code: E9005, item: containerNumber }
  onHold: { code: E9006 }
  accident: { code: E9007 }
  correctionPending: { code: E9008 }
  manualHandling: { code: E9009 }
  carryOutUnapproved:
    code: E9010
    text:
      en: The load has neither an approved transport from here nor an import permit for all of it. Obtain one first.
      ja: ここからの承認済み保税運送も、全量の輸入許可もありません。先にどちらかを受けてください。
  otherDestination: { code: E9011 }
  notOnTheRoad: { code: E9012 }
  containerUncleared:
    code: E9013
    item: containerNumber
    text:
      en: The container itself has neither an import permit nor a transport approval. Clear it with a container list or PAI.
      ja: コンテナ自体が輸入許可も保税運送承認も受けていません。卸コンテナリストかPAIで通関してください。
  restHasMoved: { code: E9014 }
  switchedToAir: { code: E9015 }
  periodOver: { code: W9001 }

outputs:
  carryOut: {}
