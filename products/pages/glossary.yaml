# The trade's words, in ours. `pattern` is how each appears in wording, where it becomes a link.
- name: American style
  pattern: 'American(?:[- ]style)?'
  meaning: >-
    An option that may be exercised on any business day until it expires.
- name: Assignment
  pattern: 'assignment'
  meaning: >-
    Choosing which sellers must take the other side when an option is exercised.
- name: Basis
  pattern: '(?!)'
  meaning: >-
    How we know a version of a rule. Filed: its wording is in a filing. Inferred: worked out from one. Assumed:
    market convention that no filing gives. Reported: known from a notice or market records, without the rule's text.
- name: Block trade
  pattern: 'block trades?'
  meaning: >-
    A large trade agreed privately, away from the order book, then reported to the exchange.
- name: Conversion factor
  pattern: 'conversion factors?'
  meaning: >-
    Scales the futures price to the particular note delivered: its price per dollar at a set yield.
- name: European style
  pattern: 'European(?:[- ]style)?'
  meaning: >-
    An option that may be exercised only when it expires.
- name: Exchange for physicals
  pattern: 'exchanges? (?:of futures )?for physicals?|EFPs?'
  meaning: >-
    Trading a future against the matching cash position, both at once. With a swap in place of the cash position, it
    is an exchange for swaps.
- name: Final settlement
  pattern: 'final settlement'
  meaning: >-
    The price at which a cash-settled future ends, and the last payment made on it.
- name: Fixing
  pattern: 'fixing'
  meaning: >-
    An average of futures prices over the last seconds before the stock market closes. It decides whether weekly and
    month-end options are in the money.
- name: Flexible option
  pattern: 'flexible options?'
  meaning: >-
    An option whose strike, expiry and style the parties choose for themselves.
- name: Futures-equivalent
  pattern: 'futures[- ]equivalents?'
  meaning: >-
    A position counted in futures: each option counts as its quantity times its risk factor.
- name: In the money
  pattern: 'in[- ]the[- ]money'
  meaning: >-
    A call whose future is strictly above the strike, or a put whose future is strictly below it.
- name: Lead future
  pattern: '(?:lead|primary) futures?'
  meaning: >-
    The contract month in which most trading is done. Price limits and halts follow it.
- name: Limit offered
  pattern: 'limit (?:bid|offered)'
  meaning: >-
    Offered at the lowest price that the day's limit allows. Limit bid is the same at the highest.
- name: Mistrade
  pattern: 'mistrades?'
  meaning: >-
    A trade caused by an order or quote entered in error. Cancelling one is often called busting it.
- name: Month-end option
  pattern: 'month-end options?|end-of-month'
  meaning: >-
    An option that expires on its month's last business day.
- name: Position accountability
  pattern: '(?:position )?accountability'
  meaning: >-
    A level that may be passed, after which the holder must answer the exchange's questions about the position.
- name: Quarterly
  pattern: 'quarterly options?'
  meaning: >-
    An option in the cycle of its future's own months, usually March, June, September and December.
- name: Rank
  pattern: 'rank'
  meaning: >-
    A future's place among the quarterly months still trading. The nearest has rank 1.
- name: Referencing index
  pattern: 'referencing index'
  meaning: >-
    The nearest future's settlement on the business day before the latest quarterly final settlement. Percentage
    strike ranges are shares of it.
- name: Request for quote
  pattern: 'requests? for quotes?|RFQs?'
  meaning: >-
    The call for bids and offers that opens trading in a flexible option.
- name: Risk factor
  pattern: 'risk factors?|delta'
  meaning: >-
    An option's delta: how much its price moves for each point that its future moves.
- name: Serial
  pattern: 'serials?'
  meaning: >-
    A monthly option that expires outside the quarterly cycle. It is on the next quarterly future.
- name: Special quotation
  pattern: 'special quotation'
  meaning: >-
    The index worked out from each stock's opening price on final settlement day.
- name: Strike
  pattern: 'exercise prices?'
  meaning: >-
    The price at which an option's buyer may take the future. Rules call it the exercise price.
- name: Tick
  pattern: 'minimum fluctuations?'
  meaning: >-
    The smallest step in price. Rules call it the minimum fluctuation.
- name: Underlying
  pattern: 'underlying futures?'
  meaning: >-
    The future that an option's buyer receives on exercise.
- name: Volatility trade
  pattern: '(?:vola|volatility) trades?'
  meaning: >-
    An options trade made together with enough futures to cancel its delta.
- name: Weekly
  pattern: 'weekly options?|weeklies'
  meaning: >-
    An option that expires in a named week of its month.
