# Flexible options, apart from the three rules that December 2007 revised.
<chapter>04:
  title: Reserved
  summary: The numbers <chapter>04 to <chapter>29 are reserved and hold no rule.

<chapter>30:
  title: Scope of Flexible Option Rules
  summary: |
    For flexible options, the rules from here on replace this chapter's rules for standard options, except where
    they say otherwise.

<chapter>31:
  title: Flexible Option Characteristics

<chapter>31.A:
  title: Nature of Flexible Contracts
  summary: |
    Flexible puts and calls may be traded on <contract> futures. One must not duplicate a standard option that is
    already listed and available. It must differ in at least one of four things: underlying future, strike, exercise
    style or expiry date.

    A standard option that is not yet listed in the standard options pit or on Globex may be traded under certain
    flexible procedures. Once it is listed there, it trades only there, as a standard option and under the standard
    requirements. Positions already opened the flexible way then become fully fungible with the standard series, for
    every purpose of these rules.
  terms:
    - {kind: flex_standard, must_differ: true}

<chapter>31.B:
  title: Trading Unit
  summary: |
    Each flexible option is on one <contract> future (Chapter <future>). A call is the right to buy it. A put is the
    right to sell it.

    A request for quote, or a trade, must be for 10 contracts or more. A smaller one is allowed only to close out a
    position in the series entirely.

    Whoever responds to a request must be ready to trade 10 contracts or more. The responder too may trade fewer if
    that entirely closes out its own position in the series.
  terms:
    - {kind: flex_size, minimum: 10}

<chapter>31.C:
  title: Minimum Fluctuations
  summary: Refer to Rule <chapter>01.C.

<chapter>31.D:
  title: Underlying Futures Contracts
  summary: A flexible option may be on any <contract> future (Chapter <future>) that is trading at the time.

<chapter>31.E:
  title: Exercise Prices
  summary: |
    Strikes are prices of the future that exercise delivers. Any multiple of <flex_interval> is allowed, from
    <flex_interval> up to and including <flex_highest>.

    A request for quote may instead give the strike relative to the underlying future, in steps of <flex_interval>
    index points (futures ticks).
  terms:
    - {kind: flex_strike, interval: <flex_interval>, highest: <flex_highest>}

<chapter>31.F:
  title: Position Limits
  summary: Refer to Rule <chapter>01.F.

<chapter>31.G:
  title: Accumulation of Positions
  summary: Refer to Rule <chapter>01.G.

<chapter>31.H:
  title: Exemptions
  summary: Refer to Rule <chapter>01.H.

<chapter>31.J:
  title: Contract Modification
  summary: Refer to Rule <chapter>01.J.

<chapter>32:
  title: Exercise
  summary: |
    The rules under this heading govern the exercise of flexible options on <contract> futures. Whatever Chapter 7
    requires applies as well.

<chapter>32.A:
  title: Exercise of Flexible Option by Buyer
  summary: |
    The parties choose American or European style.

    An American option can be exercised on any business day on which it trades, and on its expiry date. A European
    option can be exercised on its expiry date alone. In either case the buyer's clearing member must give the
    Clearing House an exercise notice by 19:00 that day.

    An option that is still open and in the money on its expiry date is exercised automatically. To prevent that,
    the buyer's clearing member must instruct the Clearing House by 19:00 on that date.
  terms:
    - {kind: exercise, families: [flex], price: daily_settlement, deadline: "19:00"}
  notes:
    - kind: reading
      text: >-
        The rule does not say which price decides whether a flexible option is in the money. We use the underlying
        future's settlement on the expiry date. It must be strictly past the strike.
      affects: [exercise]

<chapter>32.B:
  title: Assignment
  summary: Refer to Rule <chapter>02.B.

<chapter>33:
  title: Acts of Government, Acts of God and Other Emergencies
  summary: Refer to Rule 701.

<chapter>34:
  title: Initiating a Flexible Option Contract Series
  summary: |
    In every session, a flexible series starts trading only through a request for quote (RFQ).

    A request is refused in the last 15 minutes before the underlying future's scheduled daily close. It is also
    refused in the last 15 minutes before that future stops trading for good.
  terms:
    - {kind: flex_request, cutoff_minutes: 15}

<chapter>37:
  title: Expiration of an RFQ
  summary: Once a request for quote has opened a flexible series, it stays open until the session ends.

<chapter>38:
  title: Reporting of Flexible Option Trades
  summary: |
    The parties to a flexible trade must report its quantities and prices, in good time, to the pit official
    designated for flexible options. The same goes for later trades in a series that is already open.
