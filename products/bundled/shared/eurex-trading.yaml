# Eurex US trading rules. The tables of products are filled in for each date.
"408":
  title: Cancellation of Transactions
  summary: |
    (a) To keep the market fair and orderly, the Exchange may choose to cancel a trade on its own initiative. It may
    do so when it judges that the price on the Trading System is far from the fair market price. It may never do so
    when the price is inside the range in (b)(ii).

    (b) A mistrade is a trade on the Trading System caused by an order or quote entered in error. The Exchange must
    cancel it if both of these hold:

    (i) The member who made the error telephones the Exchange within 15 minutes of the trade, and says that the
    order or quote was a mistake.

    (ii) The price is outside the product's range, counted in ticks from the fair market price.

    <mistrade_ranges>

    For options on Treasury futures (<options>), the range depends on fair value.

    | Fair value in ticks | Range in ticks |
    | 0 to 6 | 3 |
    | 7 to 19 | 4 |
    | 20 to 38 | 6 |
    | 39 to 63 | 8 |
    | Above 63 | 10 |

    (c) A trade cancelled under (a) or (b) may have triggered contingent orders. The Exchange must also cancel every
    resulting trade that is outside the range in (b)(ii).

    (d) Spreads

    (i) When a mistrade is part of a spread, the Exchange prices each leg separately against the range in (b)(ii).
    It cancels only a leg that is outside the range.

    (ii) Cancelling one leg may leave the member who entered the original spread order with a loss. In that case the
    Exchange makes the member who erred a party to the leg that stands.

    (iii) A spread traded through an Option Combination Quote Book is judged whole instead. Its legs are not priced
    separately, and its fair market price is found under paragraph (j)(ii). If the spread's price is outside the
    range in (b)(ii), every leg is cancelled.

    (e) The Exchange may charge the member who erred a handling fee that reflects its expenses. For each occurrence
    the fee is from $500 to $1,500 for futures, and from $150 to $450 for options. The Exchange refunds its own fees
    on both the original trade and the cancelling one.

    (f) The Exchange cancels a trade promptly, by putting an opposite trade at the same price into the Trading
    System.

    (g) The Exchange promptly tells all members when a mistrade is first reported, and what it then does. It
    publishes any price corrections needed, in the way it chooses. It tells the parties of a cancellation within 10
    minutes of first hearing of the mistrade, unless that is impractical.
  notes:
    - kind: reading
      text: >-
        The filing's table prints the option bands once, split across the rows of different options. We apply all
        five bands to every Treasury option, and count fair value in ticks.
      affects: [mistrade]
    - kind: slip
      words: paragraph (j)(ii)
      text: >-
        Paragraph (d)(iii) points to a paragraph (j)(ii) for the fair market price. The rule as filed ends at (g),
        so the user must supply the fair price.
      affects: [mistrade]

"415":
  title: Block Trade Facility
  summary: |
    A block trade may be between a member's customers, between two members (for themselves or their customers),
    between a member and any customer, or between a member's profit centers that have separate account numbers. It
    is made off the Trading System: only on the electronic Block Trading Facility, or by telephone as the Exchange
    provides. These conditions apply.

    (a) The member must be an eligible contract participant (ECP).

    (b) A customer that the member trades with, or for, must be one of these:

    (i) An ECP.

    (ii) Advised on the trade by someone who manages more than $25,000,000 of assets in all, and who meets (A) or
    (B).

    (A) The adviser is an SEC-registered investment adviser or a CFTC-registered commodity trading advisor, or is
    exempt from registering. If the adviser is exempt, the trade must be suitable for the customer.

    (B) The adviser is a foreign person who does similar work and is regulated for it abroad.

    (c) To trade for a customer, the member needs that customer's order. It must record the order, with time stamps
    for when it was placed and when it was executed.

    (d) To take the other side of a customer's trade, the member needs the customer's consent beforehand. One
    blanket consent can cover all later trades.

    (e) Only contracts that the Exchange has authorized may be block traded. The minimum sizes, in contracts, are:

    <block_minimums>

    For Treasury futures, the 30 minutes that paragraph (i) allows apply only from 2,500 contracts.

    (f) Adding up to the minimum

    (i) A member may not combine separate customers' orders to reach the minimum, unless it is an adviser that
    manages more than $25,000,000 of assets in all. It must then be an SEC investment adviser, a CFTC-registered
    commodity trading advisor, exempt from registering, or a foreign person who does similar work and is regulated
    for it abroad. If it is exempt, the combined order must be suitable for every customer in it.

    (ii) The legs of a futures spread may not be added together to reach the minimum.

    (iii) The legs of an options spread may be added together if each has 200 contracts or more. A trade of 2 such
    legs qualifies even if its total is under the minimum.

    (g) With every quote, the member must make clear to each possible counterparty, member or customer, that this is
    a block price and not the going price on the Trading System.

    (h) The parties agree the price between them, within these bounds:

    (i) A futures price may be above the day's overall high, or below its low, by no more than the range shown. A
    validation matrix sets the high and low.

    <price_bands><russell_bands>

    (ii) An option's price may be outside its theoretical price by no more than half the widest applicable quote
    spread. The theoretical price comes from a generally accepted model, using the underlying future's high and low
    for the day, as the validation matrix sets them.

    (i) The buying member, or the buyer's member, must report the details as soon as the trade is agreed. If the
    market is closed, it reports when the market opens or reopens. The selling member, or the seller's member, must
    confirm within 15 minutes of the report. It has 30 minutes if the trade is for 2,500 or more Treasury futures.
    Both use the screen, or the telephone as the Exchange provides. On confirmation the Exchange at once sends the
    parties the details and updates the Online Time and Sales Report.

    (j) Any employee of Market Supervision or Compliance may ask a member for satisfactory proof that the trade was
    arranged within the rules, and the member must give it. For a trade booked to an omnibus account or a foreign
    broker, the proof includes the customer's name.
  notes:
    - kind: reading
      text: >-
        The table's second column of minimums names no hours. We apply it at all times outside 07:20 to 14:00, and
        count both of those minutes as inside. The 2,500 contracts of paragraph (i) are counted over all legs.
      affects: [block-trade]
    - kind: reading
      text: >-
        Paragraph (f)(i) leaves it unclear whether a foreign adviser must also manage more than $25,000,000. We take
        it that it must, as in paragraph (b)(ii).
      affects: [block-trade]
    - kind: note
      text: An option's price under paragraph (h)(ii) needs a pricing model and the quote spread, so we do not check it.
      affects: [block-trade]

"416":
  title: Exchange of Futures for Physicals Facility (EFPs)
  summary: |
    A member arranges and executes a basis trade, or EFP, off the Trading System: only on the electronic Basis
    Trading Facility, or by telephone as the Exchange provides. These conditions apply.

    (a) In a basis trade, one party buys a commodity and sells a future. The other sells that commodity and buys the
    future.

    (b) The commodity

    (i) For a future in US dollars, the commodity's price must be highly correlated with that of the future's
    underlying, so that the future is a suitable hedge for it.

    (ii) For a future in euros, the commodity must be euro government debt of a European Monetary Union member
    state, with a size of EUR 2 billion or more. The table of longest remaining maturities is reserved.

    (c) The amount of the commodity must match the amount that underlies the futures. Allow for differences between
    them, such as interest rates and maturities, and use hedge ratios where suitable.

    (d) The futures and the commodity must change hands at the same time.

    (e) The parties agree the price between them. But the futures leg may be above the day's overall high, or below
    its low, by no more than the range shown. A validation matrix sets the high and low.

    <price_bands>

    (f) Only these futures are eligible: <treasury_futures>.

    (g) The list of contracts here is reserved. Basis trades in a delivery month may be made on any business day up
    to and including these last days:

    (i) For <russell_and>euro products, the business day before the future's last trading day.

    (ii) For Treasury futures in US dollars, 5 business days before the delivery month's last business day.

    (h) The buying member, or the buyer's member, must report the details as soon as the trade is agreed. If the
    market is closed, it reports when the market opens or reopens. The selling member, or the seller's member, must
    confirm within 60 minutes of the report. Both use the screen, or the telephone as the Exchange provides. On
    confirmation the Exchange at once sends the parties the details and updates the Online Time and Sales Report.

    (i) Any employee of Market Supervision or Compliance may ask a member for satisfactory proof that the trade was
    arranged within the rules, and the member must give it. The proof includes at least the full documents of the
    cash leg. For a trade booked to an omnibus account or a foreign broker, it includes the customer's name.

    (j) If a third party executed the cash leg, those employees may require the member to get that leg's details,
    confirm them, and give the Exchange copies.

"417":
  title: Exchange of Futures for Swaps (EFSs) Facility
  summary: |
    A member arranges and executes an exchange of futures for swaps, or EFS, off the Trading System: only on the
    electronic EFS Facility, or by telephone as the Exchange provides. These conditions apply.

    (a) In an EFS, two parties exchange a future for a swap. One buys the future and the other sells it. Each takes
    on, under the swap, the market risk opposite to its futures position.

    (b) The swap must be excluded or exempt from regulation under the Commodity Exchange Act or the CFTC's
    regulations.

    (c) Moves in the swap's value must be highly correlated with moves in the price of the future's underlying, so
    that the future is a suitable hedge for it.

    (d) The swap's notional amount must roughly match the amount that underlies the futures, allowing for
    differences between the two.

    (e) The futures and the swap must change hands at the same time.

    (f) Only these futures are eligible: <treasury_futures>.

    (g) The parties agree the price between them. But the futures leg may be above the day's overall high, or below
    its low, by no more than the range shown. A validation matrix sets the high and low.

    <price_bands>

    (h) The Exchange decides the last business day on which a delivery month may be used in an EFS.

    (i) The buying member, or the buyer's member, must report the details as soon as the trade is agreed. If the
    market is closed, it reports when the market opens or reopens. The selling member, or the seller's member, must
    confirm within 60 minutes of the report. Both use the screen, or the telephone as the Exchange provides. On
    confirmation the Exchange at once sends the parties the details and updates the Online Time and Sales Report.

    (j) Any employee of Market Supervision or Compliance may ask a member for satisfactory proof that the trade was
    arranged within the rules, and the member must give it. The proof includes at least the master swap agreements
    and their supplements. For a trade booked to an omnibus account or a foreign broker, it includes the customer's
    name.

"418":
  title: Volatility (Vola) Trading Facility – Exchange of Futures for Options
  summary: |
    A volatility trade is made off the Trading System: only on the electronic Vola Trading Facility, or by telephone
    as the Exchange provides. These conditions apply.

    (a) In a volatility trade, members or customers enter into the Trading System one or more options, listed or
    over the counter, together with the contract on the underlying future or commodity. The parts may be entered at
    once or one after another.

    (b) The facility may be used only if all of these hold:

    (i) The trade is in one of these options and its underlying future: <options>.

    (ii) The number of futures is within 10% of the number that would make the trade delta neutral.

    (iii) The futures leg is above the day's overall high, or below its low, by no more than the range shown. A
    validation matrix sets the high and low.

    <price_bands>

    (iv) The parties enter the trade on the facility in the specified way.

    (c) Any employee of Market Supervision or Compliance may ask a member for satisfactory proof that the trade was
    arranged within the rules, and the member must give it. For a trade booked to an omnibus account or a foreign
    broker, the proof includes the customer's name.
