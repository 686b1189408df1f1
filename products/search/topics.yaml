# The trade's words. Nothing here is indexed, so a change needs no more than a restart.
# Lists are separated by commas. Plurals, capitals and hyphens make no difference, and "of" does as well as "for".

# Words that ask, and are not looked for.
asking: >-
  about, after all, allowed, also, am, any, anyone, applicable, applied, applies, apply, been, being, calculate,
  calculated, calculation, can, cannot, check, computed, could, current, currently, d, define, defined, definition,
  describe, details, determine, determined, did, do, does, doesn, doing, don, done, each, explain, find, from, get, gets,
  getting, give, go, goes, got, governing, governs, had, handled, happen, happened, happens, has, have, having, how,
  i, if, info, information, into, isn, its, just, know, ll, look, m, many, may, me, mean, meaning, means, might, much,
  must, my, near, need, needed, needs, not, now, occur, occurs, ok, okay, our, per, permitted, please, policy,
  procedure, procedures, process, re, regarding, required, requirement, requirements, rule, rulebook, rules, s, say,
  says, shall, should, show, so, some, someone, t, take, takes, tell, than, that, their, them, then, there, these, they,
  this, those, today, under, us, use, used, uses, ve, versus, vs, want, was, way, we, were, what, whats, when, where,
  whether, which, while, who, whom, whose, why, will, with, within, work, worked, works,
  would, you, your

# Words that count for a rule that has them, and not against one that lacks them.
light: >-
  amount, available, big, change, changed, client, contract, customer, date, day, deadline, early, exchange, far, firm,
  future, index, large, late, latest, level, list, long, lot, make, market, maximum, method, minimum, month, new, next,
  number, one, option, order, period, price, product, quantity, range, set, size, smallest, largest, soon, standard,
  threshold, time, timing, trade, traded, trader, trading, type, window, cutoff, calendar, schedule, percent, spacing,
  january, february, march, april, june, july, august, september, october, november, december

# Words of products' names that mean a product only beside another such word.
ordinary: value, note, year, index, stock, rate, daily, total, cash, light, live, one, three, micro

# As the book spells it: as people do.
spellings:
  s&p: s p, s and p, snp, standard poors, standard poor s, standard and poors, standard and poor s, sandp
  s&p 500: sp500, sp 500, spx, spoos, spooz, spoo
  e-mini: e mini, emini, eminis, e minis, mini, minis
  midcap: mid cap, midcaps, mid caps
  nasdaq: ndx, naz, nasdq
  russell: rut, rty
  russell 2000: r2k, russell 2k
  e-mini russell 2000: er2
  nikkei 225: n225
  treasury: tsy, tsys, ust, treas, treasurys
  treasury note: t note, t notes, tnote, tnotes
  treasury bond: t bond, t bonds, tbond, tbonds, long bond
  2: two
  3: three
  5: five
  10: ten
  30: thirty
  first: 1st
  second: 2nd
  third: 3rd
  fourth: 4th
  year: yr, yrs, y
  future: fut, futs
  option: opt, opts
  position: pos, posn, posns
  limit: lim, lmt, lims
  minimum: min
  maximum: max
  quantity: qty
  price: px
  hours: hrs
  expiration: exp, expn
  settlement: sett, settle price, stlmt
  exercise: exer
  delivery: dlvy, deliv
  quarterly: qtrly
  weekly: wkly
  cutoff: cut off
  percent: pct
  cancelled: canceled
  licence: license
  federal reserve wire: fedwire, fed wire
  clearing house: clearinghouse
  "19:00": 7pm, 7 pm, 7 p m
  "18:00": 6pm, 6 pm, 6 p m
  "15:00": 3pm, 3 o clock, 3 pm, 3 p m
  "14:00": 2pm, 2 pm, 2 p m

# `written` is how rules put a topic, and `said` is how else people do. A rule that states one of its `kinds` of term
# governs it, the first kind most. Every kind's own title is a topic too, so a new kind is found without an entry.
# `of: option` marks what only options have. A topic that `qualifies` chooses among the rules on another.
# An answer keeps to the family, series or kind of trade that a topic `picks`.
topics:
  # Listing and expiry
  - kinds: ladder, shared_ladder, flex_strike
    written: strike, exercise price, strike price
    said: >-
      strike interval, strike increment, strike listing, strike range, strike ladder, ladder, strike spacing,
      strikes listed, listed strikes, list strikes, striking price, strike grid, option chain, exercise price interval
  - kinds: referencing_index
    written: referencing index, exercise price reference
    said: reference index, strike reference
  - {kinds: "series, flex_expiry, exchange_deadline", written: "last day, last trading day, termination of trading", said: final day}
  - kinds: series, flex_expiry
    written: >-
      termination of trading, last trading day, expiry, expiration, expire, stops trading, stop trading, trading ends,
      terminate, termination
    said: >-
      ltd, last trade date, last trade day, last trading date, last day of trading, last day to trade,
      final trading day, expiring, expired, opex, cease trading, trading cease, end of trading, trading stop,
      trading terminate, last trade, expiry date, expiration date, go off the board, triple witching, witching,
      last trading time
  - kinds: underlying
    written: underlying, underlying future
    said: underlier, underlyer, exercise into, deliver into, settle into, underlying contract, which future, underlie
  - {kinds: listing, written: delivery month}
  - written: contract month
    said: listing cycle, listed months, months listed, listing schedule, contract cycle, trading months
  - {kinds: listing, written: contracts listed, said: "expiries listed, listed at a time, listed at once"}
  - {written: weekly, said: "weeklys, daily option, daily expiry, 0dte", of: option, picks: weekly}
  - {written: first weekly, said: "week 1, weekly 1", of: option, picks: weekly1}
  - {written: second weekly, said: "week 2, weekly 2", of: option, picks: weekly2}
  - {written: fourth weekly, said: "week 4, weekly 4, week four, fourth week", of: option, picks: weekly4}
  - {written: "month-end, end-of-month", said: "eom, monthend", of: option, picks: eom}
  - {written: serial, said: monthly option, of: option, picks: serial}
  - {written: "quarterly, march quarterly cycle", picks: quarterly}
  - kinds: business_days
    written: holiday, business day
    said: >-
      holiday calendar, holiday schedule, trading calendar, bank holiday, market holiday, exchange holiday, trading day,
      good friday, thanksgiving, christmas, new years day, new year s day, labor day, memorial day, independence day,
      july fourth, fourth of july, presidents day, mlk, juneteenth, weekend, working day
  - kinds: business_days
    written: shortened day, half day
    said: early close, short day, closes early, early closing, abbreviated session, shortened session, shortened trading day
  - kinds: business_days
    written: unscheduled closure, closure, fails to open, stays shut
    said: market closed, market closure, exchange closed, unexpected closure, unscheduled close, day of mourning
  - written: trading hours, hours, trading schedule
    said: >-
      hours of trading, market hours, opening hours, trading times, session times, open and close, market open,
      opening time, closing time, trading session, start trading
  - {written: regular trading hours, said: "rth, pit hours, day session"}
  - {written: electronic trading hours, said: "eth, globex hours, night session, overnight session, after hours"}

  # Prices
  - kinds: ticks
    written: tick, minimum fluctuation, price increment, minimum price tick
    said: >-
      tick size, tick value, value of a tick, minimum tick, tick increment, minimum price fluctuation, price fluctuation,
      minimum increment, minimum price increment, minimum price, minimum move, minimum price move, minimum price change,
      price step, mpi, mpf, increment, fluctuation, cabinet, cab, cabinet trade, half tick, reduced tick, tick worth,
      smallest price move, quoted, quotation, price quote
  - kinds: trading_unit
    written: trading unit, unit of trading, multiplier
    said: >-
      contract size, contract unit, contract value, point value, value of a point, value per point, value of one point,
      point worth, dollars per point, dollar value, notional, notional value, contract multiplier, big point, lot size,
      face value, par value, size of contract, contract worth, index point value
  - written: specification, contract terms, characteristics
    said: spec, contract spec, contract specification
    kinds: trading_unit
  - kinds: price_limits, halts
    written: price limit, daily limit, limit offered, limit bid
    said: >-
      limit down, limit up, down limit, up limit, daily price limit, lock limit, locked limit, limit move,
      overnight limit, percent limit, trading limit, downside limit, upside limit, price cap, luld,
      maximum daily move, day limit
  - kinds: halts, price_limits
    written: halt, halted, trading halt
    said: >-
      circuit breaker, circuitbreaker, breaker, mwcb, trading pause, pause, curb, trading curb, suspension,
      trading suspended, market crash, crash
  - kinds: position_limit, price_limits
    written: limit
  - kinds: implied_settlement
    written: implied settlement, new month
    said: first day price, first day limit, newly listed month, implied price
  - kinds: settlement_source
    written: settlement price, daily settlement
    said: daily settle, closing price, end of day price, daily mark, eod price, daily settlement price
  - kinds: settlement_source, special_quotation, cash_settlement
    written: settlement, settle, settled

  # Positions
  - kinds: position_limit
    written: position limit, position accountability
    said: >-
      spec limit, speculative limit, speculative position limit, position cap, maximum position, position size,
      largest position, hold, own, holding limit, own or control, all months limit, net position, contract limit, over limit,
      limit on position
  - kinds: position_limit
    written: accountability, position accountability
    said: accountability level, accountability limit, accountable
  - kinds: position_limit
    written: futures-equivalent, risk factor, delta
    said: delta equivalent, delta adjusted, feq, delta weighted
  - kinds: reportable
    written: reportable, report the position
    said: >-
      reporting level, reportable level, reporting threshold, large trader, large trader report, large trader reporting,
      position reporting, reportable position, ltr, report a position, reporting limit, reportable limit
  - kinds: exemption
    written: exemption, exempt, exempted, bona fide hedge, bona fide hedging
    said: >-
      hedge exemption, hedger, hedging exemption, position limit exemption, exemption from position limit, waiver,
      exempt from position limit, risk management exemption, exceed position limit
  - written: accumulation of positions, accumulation
    said: >-
      aggregation, aggregate, aggregated, aggregating, aggregation of positions, position aggregation, combine accounts,
      account aggregation, aggregate positions, aggregate accounts, aggregation of accounts, common control,
      common ownership, related accounts, affiliate, acting in concert, multiple accounts, accounts combined,
      count together, counted together, add together, added together, sub account, separate accounts, several accounts

  # Expiry day
  - kinds: exercise, exercise_style
    written: exercise, exercised
    said: >-
      exercising, exercise notice, exercise deadline, exercise cutoff, exercise procedure,
      happens at expiry, happens at expiration
  - kinds: exercise
    written: exercised automatically, automatic exercise, automatically exercised
    said: auto exercise, auto exercised, autoexercise, auto ex, autoex, exercise by exception, ex by ex
  - kinds: exercise
    written: contrary instruction, abandon, abandoned, notice to cancel
    said: >-
      contrary, contrary exercise, contrary exercise advice, do not exercise, dne, abandonment, cea, lapse, override,
      expire worthless, contra exercise, cancel exercise, prevent exercise, stop exercise, stop option being exercised
  - kinds: exercise
    written: correction, clerical error, good-faith error
    said: exercise error, exercise mistake, missed exercise, late exercise
  - {kinds: exercise, written: in the money, said: itm}
  - {kinds: exercise, written: out of the money, said: otm}
  - {kinds: exercise_style, written: "american, european", said: "exercise style, style, early exercise, exercise early, exercised early"}
  - {kinds: exercise_style, written: american, said: american style}
  - {kinds: exercise_style, written: european, said: european style}
  - kinds: assignment
    written: assignment, assigned, assign
    said: allocation, allocated, assignment notice, exercise allocation, pro rata, called away, picked, lottery
  - kinds: fixing
    written: fixing, fixing price
    said: >-
      fix, fix price, price fix, esf, weekly settlement, weekly settlement price, weekly option settlement,
      weekly settle, weekly settled, weekly option settle, weekly option settled, month end settlement, eom settlement
  - {kinds: fixing, written: "volume-weighted, weighted average", said: vwap}
  - kinds: special_quotation, final_settlement_day
    written: special quotation, special opening quotation
    said: soq, opening quotation, special opening, am settlement, opening print, special open
  - kinds: special_quotation, final_settlement_day, cash_settlement
    written: final settlement, final settlement price
    said: final settle, fsp, edsp, expiry settlement, final price, expiration settlement, settlement at expiry
  - kinds: final_settlement_day
    written: final settlement day
    said: final settlement date, settlement date, settlement day
  - kinds: cash_settlement
    written: cash settlement, settled in cash, variation margin
    said: cash settled, cash settle, variation, financially settled
  - {written: "marked to market, mark to market", said: mtm}
  - {written: "margin, performance bond"}
  - kinds: delivery, cash_settlement
    written: delivery, deliverable, deliver
    said: >-
      delivered, deliverable grade, delivery basket, deliverable basket, basket, physical delivery, contract grade,
      cheapest to deliver, ctd, eligible note, deliverable note, first notice, notice day, last delivery day,
      delivery day, delivery date, physically settled, physically delivered, remaining maturity, remaining term
  - {kinds: delivery, written: conversion factor, said: cf}
  - {kinds: delivery, written: "tender price, accrued interest", said: "invoice, invoice price, invoice amount"}

  # Flexible options
  - kinds: flex_standard, flex_size, flex_strike, flex_expiry, flex_request, flex_response
    written: flexible, flex
    said: flex option, flexible option, custom option, customized, customised, bespoke
    qualifies: true
  - kinds: flex_size
    written: flexible option size
    said: >-
      flex size, flex minimum, minimum flex, minimum size flex, flex option size, flex option minimum, flex trade size,
      flex trade minimum, flexible option minimum, minimum flexible, minimum size flexible, minimum quantity flex,
      flex quantity, flex order size, rfq size, rfq minimum, minimum rfq, minimum size rfq, flex lot size
  - {kinds: flex_request, written: "request for quote, rfq", said: "quote request, request for quotation, initiating, initiate"}
  - {kinds: flex_response, written: "response time, waiting period", said: "wait, wait time, waiting time, response period"}
  - {kinds: flex_standard, written: fungible, said: fungibility}

  # Errors, and trades away from the order book
  - kinds: mistrade_range, mistrade_notice, mistrade_fee
    written: mistrade, cancellation of transactions
    said: >-
      bust, busted, busting, trade bust, error trade, trade error, erroneous, erroneous trade, fat finger, mis trade,
      cancel trade, trade cancellation, trade cancelled, cancelled trade, cancelling trade, break trade, broken trade,
      bad trade, bad fill, wrong price, trade in error, price adjustment, out trade, clearly erroneous, void trade,
      reverse trade, mistaken trade, off market trade, trade mistake, error policy, order entry error, nullify,
      error, mistake, cancel, cancellation, cancelled, undo trade, unwind trade, adjust trade, trade adjustment
  - kinds: mistrade_range
    written: mistrade range, fair market price
    said: >-
      no bust range, bust range, non reviewable range, nonreviewable range, no cancel range, nrr, error range, no bust,
      out of range
  - {kinds: mistrade_fee, written: "fee, handling fee", said: "penalty, charge, cost, fine"}
  - {written: "fair value"}
  - kinds: block_minimum, block_trade, large_block, price_band
    picks: block
    written: block, block trade
    said: block trading, privately negotiated, negotiated trade, upstairs trade
  - kinds: block_minimum
    written: block trade minimum
    said: >-
      block minimum, minimum block, block size, block trade size, block threshold, block trade threshold,
      minimum block size, minimum block trade, block quantity
  - kinds: futures_exchange, exchange_deadline, price_band
    picks: physical
    written: efp, exchange for physical, futures for physical, basis trade
    said: efrp, exchange for related position, against actuals, versus cash, exchange of futures for physical, cash leg
  - kinds: futures_exchange, exchange_deadline, price_band
    picks: swap
    written: efs, efss, exchange for swap, futures for swap, swap
    said: efr, exchange for risk, exchange of futures for swap
  - kinds: volatility_trade, price_band
    picks: volatility
    written: vola, volatility, volatility trade, futures for option
    said: vol trade, vol, delta neutral, delta hedge, delta hedged, covered trade, efo, eoo, exchange for option
  - {kinds: price_band, written: "price band, validation matrix", said: "price range, price tolerance, high low"}
  - kinds: price_band, block_trade
    picks: block
    written: block price
    said: block trade price, block price limit, block trade price limit, block price range, block trade price range
  - {kinds: block_trade, written: "ecp, eligible contract participant"}
  - {written: "cta, commodity trading advisor, adviser, advisor"}
  - {kinds: "block_trade, futures_exchange", written: "off the trading system", said: "off exchange, ex pit, off book, otc"}

  # Matter with no figures
  - written: emergency, act of god, act of government
    said: >-
      force majeure, majeure, disaster, natural disaster, hurricane, earthquake, flood, pandemic, war, terrorism,
      terrorist attack, catastrophe
  - written: contract modification
    said: >-
      modification, modify, modified, change contract terms, change in law, change contract specification,
      specification change, change specification, contract terms change, government order
  - written: disclaimer, disclaim, warranty, liable, liability, licence
    said: limitation of liability, licensing, trademark, index provider
  - {written: "outage, stoppage, interruption", said: "globex down, system failure, system down"}
  - {written: "calendar spread", said: "time spread, roll, intramarket spread"}
  - {written: "combination, spread", said: "combo, strategy, straddle, strangle"}
  - {kinds: ladder, written: at the money strike, said: atm}
  - {written: "lead month, primary future", said: front month}
  - {written: "priority, rank"}
  - {written: "proof, evidence, documents, documentation", said: "records, recordkeeping, record keeping, audit trail"}
  - {written: "notify, notified, notice, tell, telephone", said: notification}
  - {written: "first trading day, first day", said: first day of trading}
  - {written: "premium", of: option}
