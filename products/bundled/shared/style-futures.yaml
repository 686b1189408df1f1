# The Growth and Value futures, under both the Barra and the Citigroup name.
<chapter>00:
  title: Scope of Chapter
  summary: |
    This chapter covers only futures on the <contract> Index. Where it is silent, the Exchange's general rules
    apply. That includes trading, clearing and settlement.

<chapter>01:
  title: Commodity Specifications
  summary: |
    A contract is worth $250 for each point of the <contract> Index.

    The index holds the S&P 500 stocks with the <ratios> price-to-book ratios, about 50% of the S&P 500 by
    capitalization. It is weighted by capitalization.

<chapter>02:
  title: Futures Call

<chapter>02.A:
  title: Trading Schedule
  summary: The Board of Directors chooses the trading hours and the delivery months.

<chapter>02.B:
  title: Trading Unit
  summary: One contract is $250 for each point of the <contract> Index.
  terms:
    - {kind: trading_unit, point_value: 250}

<chapter>02.C:
  title: Price Increments
  summary: |
    Prices are quoted in index points. The tick is 0.10, worth $25 a contract.

    A calendar spread may trade in steps of 0.05 if its legs are executed simultaneously under Rule 542.A.
  terms:
    - {kind: ticks, tick: 0.10, bands: [{tick: 0.05, trade: calendar_spread}]}

<chapter>02.D:
  title: Position Limits
  summary: |
    Nobody may own or control a net position, long or short, above 20,000 futures over all contract months.

    For this limit, a long or short position in these futures is treated as embedded in a long or short position in
    S&P 500 futures.

    Where a position includes options on these futures, the options' limit (Rule <option>01.F) applies instead.
  terms:
    - kind: position_limit
      group: <group>
      name: S&P 500 <style>
      level: 20000
      effect: limit
      counts: [{product: <chapter>}, {product: 351, embedded: true}]
      shared_with: [<option>01.F, <other_future>02.D, <other_option>01.F]
  notes:
    - kind: reading
      text: >-
        We read "embedded" to mean that each full-size S&P 500 contract contains one Growth and one Value contract.
        So it counts toward this limit for an owner who also holds a <style> contract. E-minis, which the rule does
        not name, do not count. <style> contracts do not count toward the S&P 500 limit.
      affects: [positions]

<chapter>02.E:
  title: Accumulation of Positions
  summary: |
    For the position limit, add together every account that a person or group owns or controls, directly or
    indirectly.

    Add also the accounts of people who act under an agreement or understanding, whether express or implied, and any
    account in which the person or group has a proprietary or beneficial interest.

<chapter>02.F:
  title: Exemptions
  summary: |
    Two kinds of position are outside the position limit: (1) a bona fide hedge that satisfies both CFTC Regulation
    1.3(z)(1) and the Exchange's rules, and (2) any other position that is exempted under Rule 543.
  terms:
    - {kind: exemption, allowed: true}

<chapter>02.G:
  title: Termination of Trading
  summary: A future stops trading 1 business day before the day on which its final settlement price is set.
  terms:
    - {kind: series, series: future, name: Future, family: future, months: [3, 6, 9, 12], day: final_settlement_day,
       days_before: 1}
  notes:
    - kind: note
      text: >-
        The Board chooses the delivery months. We assume March, June, September and December, the cycle that the
        options chapter relies on.

<chapter>02.H:
  title: Contract Modifications
  summary: |
    A contract's specifications are frozen on its first trading day.

    A conflicting order, ruling, directive or law from a US government agency or body prevails, and becomes part of
    these rules. It binds open and new contracts alike.

<chapter>02.I:
  title: Price Limits, Trading Halts, and/or Trading Hours
  summary: |
    This future's daily limits and halts are coordinated with halts in the markets for the underlying stocks.

    The primary future is the one trading as lead month in the pit. Exchange staff decide whether it is limit
    offered.

    A new month has no previous settlement on its first day, so the Exchange implies one, used only to set the
    limits. It takes the annualized percentage carry between the two months just before the new one, and extends it.

    Price limits. There are four: 5%, 10%, 15% and 20%. Each is a fall from the settlement of the previous Regular
    Trading Hours session.

    They are reset as each calendar quarter begins. P is the primary future's average close over the month before
    the quarter.

    | Limit | Size in index points |
    | 5% | 0.5 times the 10% limit, rounded down to a multiple of 1 |
    | 10% | 10% of P, rounded down to a multiple of 5 |
    | 15% | 1.5 times the 10% limit, rounded down to a multiple of 1 |
    | 20% | 2 times the 10% limit |

    When the primary future is offered at the 5% limit, that limit holds until the S&P 500 future's matching limit
    lifts under Rule 35102.I. If the S&P 500 future then halts for 2 minutes, so does this one. It reopens under the
    next limit.

    After 13:30, an offer at the 10% limit starts a period of 10 minutes. The limit holds until the S&P 500 future's
    matching limit lifts under Rule 35102.I. If the S&P 500 future then halts for 2 minutes, so does this one. It
    reopens under the next limit.

    Before 13:30, the 10% limit holds until three things have happened: the primary stock market has declared a
    halt, it has resumed trading, and 50% of the S&P 500's stocks, by capitalization, have reopened. The future
    reopens under <after_morning_halt>.

    An offer at the 15% limit starts a period of 10 minutes. The limit holds until the S&P 500 future's matching
    limit lifts under Rule 35102.I. If the S&P 500 future then halts for 2 minutes, so does this one. It reopens
    under the 20% limit, which is the total daily limit.

    Trading halts. At any time of day, trading halts if the primary stock market declares a halt while the primary
    future is offered at the 10% or the 20% limit. It restarts only when that market has resumed and 50% of the
    S&P 500's stocks, by capitalization, have reopened. After a halt at 10% the next limit applies. After a halt at
    20% that limit stays.

    Second-day limits. If Regular Trading Hours close with the primary future offered at the 20% limit, the next
    regular session works as follows.

    An offer at the 5%, 10% or 15% limit starts a period of 10 minutes. The limit lifts when that period ends, or 45
    minutes before the scheduled close. If the primary future is still offered at the limit at that moment, trading
    halts for 2 minutes. It reopens under the next limit. The 20% limit remains the total daily limit.

    In that session, any halt declared by the primary stock market halts this future too. It restarts only when that
    market has resumed and 50% of the S&P 500's stocks, by capitalization, have reopened. The 20% limit then
    applies.

    Opening time. Globex trading opens when it does for S&P 500 contracts. If their opening is put back to 18:00, so
    is this one.

    In Electronic Trading Hours, no trade may be further above or below the reference price from Regular Trading
    Hours than the 5% limit. If the market is limit bid 2 minutes before Regular Trading Hours open, the upper limit
    is removed then.
  terms:
    - kind: price_limits
      base_percent: 10
      base_step: 5
      resets: quarterly
      overnight: 5
      limits:
        - {percent: 5, multiple: 0.5, step: 1}
        - {percent: 10, multiple: 1}
        - {percent: 15, multiple: 1.5, step: 1}
        - {percent: 20, multiple: 2}
    - kind: halts
      halt_minutes: 2
      reopen_percent: 50
      before_close_minutes: 45
      second_day_reopens_at: 20
      pre_open_minutes: 2
      steps:
        - {limit: 5, lifts: with_sp500, next_limit: 10}
        - {limit: 10, before_time: "13:30", lifts: stock_market_reopens, next_limit: <morning_limit>}
        - {limit: 10, from_time: "13:30", lifts: with_sp500, wait_minutes: 10, next_limit: 15}
        - {limit: 15, lifts: with_sp500, wait_minutes: 10, next_limit: 20}
        - {limit: 20, lifts: never}
        - {limit: 5, second_day: true, lifts: ten_minutes, wait_minutes: 10, next_limit: 10}
        - {limit: 10, second_day: true, lifts: ten_minutes, wait_minutes: 10, next_limit: 15}
        - {limit: 15, second_day: true, lifts: ten_minutes, wait_minutes: 10, next_limit: 20}
        - {limit: 20, second_day: true, lifts: never}
    - {kind: implied_settlement, method: simple_carry}
  notes:
    - kind: reading
      text: The rule speaks of before and after 13:30. We count 13:30 itself as after.
      affects: [halts]
    - kind: reading
      text: >-
        The rule gives no formula for a new month's implied settlement. We carry on the simple rate between the two
        months before it: far × (1 + (far ÷ near − 1) × days from far to new ÷ days from near to far). Days are
        calendar days between final settlement days, and the result is rounded to the tick.
      affects: [first-day-price]
    - kind: slip
      words: Before 1:30 p.m.
      text: >-
        The Growth and Value rules differ on the limit after a stock market halt before 13:30. Rule 355B02.I goes
        straight to 20%, although its own paragraph on trading halts says the next limit. Rule 356B02.I says the
        next limit, 15%, in both places. We follow each rule's paragraph on the time before 13:30.
      affects: [halts]

<chapter>03:
  title: Settlement Procedures
  summary: These futures are settled in cash.

<chapter>03.A:
  title: Final Settlement Price
  summary: |
    The final settlement price is a special quotation of the <contract> Index, built from its stocks' opening
    prices. It is set on the contract month's 3rd Friday. If the index is not due to be published that day, it is
    set on the latest earlier day when publication is due. We take it to be rounded to 0.01.

    If a stock's primary market stays shut on the scheduled day, use the stock's opening price on the next day that
    market opens.

    If its primary market opens but the stock does not trade, use its last sale price. But the Exchange's President,
    or a delegate, may find it reasonably likely that the stock will trade soon. They may then direct the use of its
    opening price on the next day it trades on that market. They must weigh, among other things, what kind of event
    it is and how liquid the stock has been lately.
  terms:
    - {kind: final_settlement_day, nth: 3, weekday: friday}
    - {kind: special_quotation, step: 0.01}
  notes:
    - kind: reading
      text: >-
        The rule gives no formula or rounding for the special quotation. We add up shares times price over the
        stocks, divide by the index divisor and round to 0.01.
      affects: [final-settlement]

<chapter>03.B:
  title: Final Settlement
  summary: |
    Positions still open when trading ends are marked to the final settlement price. Each clearing member pays the
    difference to the Clearing House, or collects it, as ordinary variation margin.
  terms:
    - {kind: cash_settlement, method: variation_margin}

<chapter>04:
  title: Emergencies, Acts of God, Acts of Government
  summary: |
    A strike, fire, accident, government action or act of God may block delivery or acceptance, or something that
    either depends on. The buyer or seller must then tell the Exchange's President at once.

    If the President thinks emergency action may be needed, the President must call a special Board meeting and have
    evidence of the emergency put before it. If the Board finds an emergency, it takes whatever action it thinks
    necessary. Its decision binds every party to the contract.

<chapter>05:
  title: Reserved
  summary: The numbers <chapter>05 and <chapter>06 are reserved and hold no rule.
