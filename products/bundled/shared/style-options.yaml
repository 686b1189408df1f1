# The Growth and Value options, under both the Barra and the Citigroup name. Goes after option-chapter and flexible.
<chapter>01.C:
  title: Minimum Fluctuations
  summary: |
    Premiums are quoted in index points, and 0.01 of a point (1 basis point) is worth $2.50. The tick is 0.10
    ($25.00).

    A trade at the price of 0.05 ($12.50, a half tick) is allowed, even if it does not close out both parties'
    positions.

    At a premium of 3.00 or less, any multiple of 0.05 is allowed, such as 0.15 ($37.50) or 1.95 ($487.50).
  terms:
    - {kind: ticks, tick: 0.10, bands: [{tick: 0.05, up_to: 3.00}]}

<chapter>01.E:
  title: Exercise Prices
  summary: |
    1. Quarterly options

    Strikes are prices of the <contract> future. In the third- and fourth-nearest quarterly months they are
    multiples of 5. In every other month they are multiples of 2.5.

    A month's first strikes are listed when it starts trading as the fourth-nearest quarterly month. Each range runs
    up and down from the underlying future's previous settlement.

    | Strikes | Range each side | Listed |
    | Multiples of 5 | 20 points | From the start |
    | Multiples of 2.5 | 15 points | Once it is the second-nearest quarterly month |

    If one of the first strikes is within 2 points of the settlement, one extra strike is listed, at the vacant
    level above or below it. A settlement that falls exactly on an eligible strike lists that strike too.

    After that, whenever a sale, bid, offer or settlement in the future touches or crosses a strike, puts and calls
    are added on the next trading day. They go at the next strike up, or down, within a range measured from the
    strike touched. That range is 20 points in the third- and fourth-nearest quarterly months, and 15 points in the
    others.

    Strikes can be added until trading ends.

    The Board may change how strikes are set, as it sees fit.

    2. Serial options

    When there is demand in the options pit, the Exchange lists puts and calls at any strike that the next quarterly
    option has. Strikes can be added until trading ends.
  terms:
    - kind: ladder
      paragraph: 1
      families: [quarterly]
      tiers:
        - {interval: 5, range: 20, measure: points, extra_within: 2}
        - {interval: 2.5, range: 15, measure: points, from_rank: 2}
    - {kind: shared_ladder, paragraph: 2, families: [serial], same_as: quarterly}
  notes:
    - kind: reading
      text: >-
        Until submission 05-129, this rule listed serial strikes on demand and added strikes around the one touched
        by a sale, bid, offer or settlement. We calculate by the later method on all dates: serials share the
        quarterly's strikes, and ranges run from the settlement.
      affects: [strikes, strike-history]

<chapter>01.F:
  terms:
    - kind: position_limit
      group: <group>
      name: S&P 500 <style>
      level: 20000
      effect: limit
      counts: [{product: <chapter>}, {product: 351, embedded: true}, {product: 351A, embedded: true}]
      shared_with: [<future>02.D, <other_future>02.D, <other_option>01.F]
  summary: |
    Nobody may own or control more than 20,000 futures-equivalents, net, on one side of the market. Options and
    their underlying futures count together, over all contract months.

    An option's futures-equivalent is its series' IOM risk factor from the business day before.

    For this limit, a long or short position in these futures or options is treated as embedded in a long or short
    position in S&P 500 futures or options, all in futures-equivalents.

    Long futures, long calls and short puts are one side of the market. Short futures, short calls and long puts are
    the other.
  notes:
    - kind: reading
      text: >-
        We read "embedded" to mean that each full-size S&P 500 contract contains one Growth and one Value contract.
        So it counts toward this limit for an owner who also holds a <style> contract. E-minis, which the rule does
        not name, do not count. <style> contracts do not count toward the S&P 500 limit.
      affects: [positions]

<chapter>02.A:
  summary: |
    The buyer may exercise on any business day on which the option trades (American style). The buyer's clearing
    member must give the Clearing House an exercise notice by 19:00 that day.

    A quarterly option that is still open and in the money when trading ends is exercised automatically. To prevent
    that, the buyer's clearing member must instruct the Clearing House by 19:00, 1 business day after trading ends.

    A serial option that is still open and in the money when trading ends is also exercised automatically. Its
    contrary instruction is due by 19:00 on the day it expires.

<chapter>03:
  title: Emergencies, Acts of God, Acts of Government
  summary: |
    A strike, fire, accident, government action or act of God may block exercise or assignment, or something that
    either depends on. The buyer or seller must then tell the Exchange's President at once.

    If the President thinks emergency action may be needed, the President must call a special Board meeting and have
    evidence of the emergency put before it. If the Board finds an emergency, it takes whatever action it thinks
    necessary. Its decision binds every party to the contract.

<chapter>33:
  title: Emergencies, Acts of God, Acts of Government
  summary: Refer to Rule <chapter>03.

<chapter>35:
  title: Response Time Interval
  summary: |
    Nobody may trade against the day's first request for quote in a series until the response time is over. It lasts
    5 minutes from the moment the pit official designated for flexible options accepts the request. That official
    signals its end for each request.
  terms:
    - {kind: flex_response, wait_minutes: 5}

<chapter>36:
  title: RFQ Trading Interval
  summary: |
    A flexible series opens as soon as the response time is over.

    Requests rank in the order in which they reach the RFQ official. Those made before the open all rank equally.
