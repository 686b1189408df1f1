# The rules that every index option chapter on file has in common.
<chapter>00:
  title: Scope of Chapter
  summary: |
    This chapter covers only puts and calls on <contract> futures. Where it is silent, the Exchange's general rules
    apply. That includes trading, clearing, inspection, delivery and settlement.

<chapter>01:
  title: Option Characteristics

<chapter>01.A:
  title: Contract Months, Trading Hours, and Trading Halts
  summary: |
    The Board of Directors chooses the contract months and the trading hours, subject to the halts below.

    Options may not trade while the primary <contract> future is bid or offered at a price limit. There is one
    exception: on its last trading day, an option may trade while that future is at the total daily limit.

    Options also may not trade while the primary future is halted under Rule <future>02.I.

    The primary future is <primary_future>.

    Exchange staff decide whether it is at a limit in Regular Trading Hours. The Globex Control Center decides in
    Electronic Trading Hours.
  terms:
    - {kind: borrowed, rule: <future>02.I, kinds: [price_limits, halts]}

<chapter>01.B:
  title: Trading Unit
  summary: |
    Each option is on one <contract> future (Chapter <future>). A call is the right to buy it. A put is the right to
    sell it.
  terms:
    - {kind: borrowed, rule: <unit_rule>, kinds: [trading_unit]}

<chapter>01.D:
  title: Underlying Futures Contract
  summary: |
    1. Quarterly options

    An option that expires in March, June, September or December is on the future of that same month. So a March
    option is on the March future.

    2. Serial options

    An option that expires in any other month is on the next quarterly future. So January and February options are
    on the March future.
  terms:
    - {kind: underlying, paragraph: 1, families: [quarterly], future: same_month}
    - {kind: underlying, paragraph: 2, families: [serial], future: next_delivery_month}

<chapter>01.F:
  title: Position Limits
  summary: |
    Nobody may own or control more than <limit> futures-equivalents, net, on one side of the market. Options and
    their underlying futures count together, over all contract months.<limit_detail>

    An option's futures-equivalent is its series' IOM risk factor from the business day before.

    Long futures, long calls and short puts are one side of the market. Short futures, short calls and long puts are
    the other.

<chapter>01.G:
  title: Accumulation of Positions
  summary: |
    For the position limit, add together every account that a person or group owns or controls, directly or
    indirectly.

    Add also the accounts of people who act under an agreement or understanding, whether express or implied, and any
    account in which the person or group has a proprietary or beneficial interest.

<chapter>01.H:
  title: Exemptions
  summary: |
    Two kinds of option position are outside the position limit.

    The first is a commercially appropriate position that reduces risk, as CFTC Regulation 1.3(z)(1) defines it. It
    must also satisfy Rule <exemption_rule>.

    The second is any other position that is exempted under Rule <exemption_rule>.
  terms:
    - {kind: exemption, allowed: true}

<chapter>01.I:
  title: Termination of Trading
  summary: |
    1. Quarterly options

    A March, June, September or December option stops trading when its underlying future does: same day, same time.

    2. Serial options

    An option of any other month stops trading on that month's 3rd Friday. If that Friday is not a scheduled
    business day, it stops on the business day before. If the futures market fails to open on the scheduled day,
    expiry moves to the next day it opens.
  terms:
    - {kind: series, paragraph: 1, series: quarterly, name: Quarterly, family: quarterly, months: [3, 6, 9, 12],
       day: with_its_future}
    - {kind: series, paragraph: 2, series: serial, name: Serial, family: serial, months: [1, 2, 4, 5, 7, 8, 10, 11],
       day: nth_weekday, nth: 3, weekday: friday, moves_on_closure: true}

<chapter>01.J:
  title: Contract Modification
  summary: |
    A contract's specifications are frozen on its first trading day. But every option must comply with the
    government regulations that apply when it is exercised.

    A conflicting order, ruling, directive or law from the US government, or one of its agencies or duly constituted
    bodies, becomes part of these rules. It binds open and new options alike.
  notes:
    - kind: slip
      words: open new
      text: The filing says "all open new options contracts". We take it to mean open and new contracts.

<chapter>02:
  title: Exercise
  summary: |
    The rules under this heading govern the exercise of <contract> options. Whatever Chapter 7 requires applies as
    well.

<chapter>02.A:
  title: Exercise of Option by Buyer
  summary: |
    The buyer may exercise on any business day on which the option trades (American style). The buyer's clearing
    member must give the Clearing House an exercise notice by 19:00 that day.

    A quarterly option that is still open and in the money when trading ends is exercised automatically. To prevent
    that, the buyer's clearing member must instruct the Clearing House by 19:00, 1 business day after trading ends.

    A serial option that is still open and in the money when trading ends is also exercised automatically. Its
    contrary instruction is due by 19:00 on the day it expires.

    <in_the_money>The Clearing House may accept a correction to an exercise after 19:00, until final expiry
    processing begins. The correction must be needed because of (1) a genuine clerical error, (2) an Exchange option
    trade that is unreconciled, or (3) extraordinary circumstances that kept the clearing firm and its customer from
    communicating final instructions in time. The Clearing House's President, or a designee, decides, and that
    decision is final.
  terms:
    - {kind: exercise_style, families: [quarterly, serial], style: american}
    - {kind: exercise, families: [quarterly], price: final_settlement, deadline: "19:00", days_after: 1}
    - {kind: exercise, families: [serial], price: daily_settlement, deadline: "19:00"}

<chapter>02.B:
  title: Assignment
  summary: |
    The Clearing House assigns each exercise notice it accepts at random, among the clearing members that are short
    the same series. It tells the assigned member as soon as it practicably can. It must do so at least 45 minutes
    before the underlying future opens on the next business day.

    Both sides then receive a position in the underlying future:

    | Option exercised | Buyer's clearing member | Assigned clearing member |
    | Call | Long | Short |
    | Put | Short | Long |

    The futures are booked at the strike. They are marked to market under Rule 814 on the trading day when the
    Clearing House accepts the notice.
  terms:
    - {kind: assignment, method: random, notice_minutes: 45}

<chapter>03:
  title: Acts of Government, Acts of God and Other Emergencies
  summary: Refer to Rule 701.
