"""The trade's words, in ours."""

import re
from typing import NamedTuple


class Word(NamedTuple):
    name: str
    pattern: str  # how it appears in wording
    meaning: str

    @property
    def slug(self) -> str:
        return re.sub(r"\W+", "-", self.name.lower())


GLOSSARY = [
    Word(
        "American style",
        r"American(?:[- ]style)?",
        "An option that may be exercised on any business day until it expires.",
    ),
    Word("Assignment", "assignment", "Choosing which sellers must take the other side when an option is exercised."),
    Word(
        "Basis",
        r"(?!)",
        "How we know a version of a rule. Filed: its wording is in a filing. Inferred: worked out from one. Assumed: market convention that no filing gives.",
    ),
    Word(
        "Block trade",
        "block trades?",
        "A large trade agreed privately, away from the order book, then reported to the exchange.",
    ),
    Word(
        "Conversion factor",
        "conversion factors?",
        "Scales the futures price to the particular note delivered: its price per dollar at a set yield.",
    ),
    Word("European style", r"European(?:[- ]style)?", "An option that may be exercised only when it expires."),
    Word(
        "Exchange for physicals",
        r"exchanges? (?:of futures )?for physicals?|EFPs?",
        "Trading a future against the matching cash position, both at once. With a swap in place of the cash position, it is an exchange for swaps.",
    ),
    Word(
        "Final settlement",
        "final settlement",
        "The price at which a cash-settled future ends, and the last payment made on it.",
    ),
    Word(
        "Fixing",
        "fixing",
        "An average of futures prices over the last seconds before the stock market closes. It decides whether weekly and month-end options are in the money.",
    ),
    Word(
        "Flexible option",
        "flexible options?",
        "An option whose strike, expiry and style the parties choose for themselves.",
    ),
    Word(
        "Futures-equivalent",
        r"futures[- ]equivalents?",
        "A position counted in futures: each option counts as its quantity times its risk factor.",
    ),
    Word(
        "In the money",
        r"in[- ]the[- ]money",
        "A call whose future is strictly above the strike, or a put whose future is strictly below it.",
    ),
    Word(
        "Lead future",
        r"(?:lead|primary) futures?",
        "The contract month in which most trading is done. Price limits and halts follow it.",
    ),
    Word(
        "Limit offered",
        r"limit (?:bid|offered)",
        "Offered at the lowest price that the day's limit allows. Limit bid is the same at the highest.",
    ),
    Word(
        "Mistrade",
        "mistrades?",
        "A trade caused by an order or quote entered in error. Cancelling one is often called busting it.",
    ),
    Word(
        "Month-end option",
        r"month-end options?|end-of-month",
        "An option that expires on its month's last business day.",
    ),
    Word(
        "Position accountability",
        r"(?:position )?accountability",
        "A level that may be passed, after which the holder must answer the exchange's questions about the position.",
    ),
    Word(
        "Quarterly",
        "quarterly options?",
        "An option in the cycle of its future's own months, usually March, June, September and December.",
    ),
    Word("Rank", "rank", "A future's place among the quarterly months still trading. The nearest has rank 1."),
    Word(
        "Referencing index",
        "referencing index",
        "The nearest future's settlement on the business day before the latest quarterly final settlement. Percentage strike ranges are shares of it.",
    ),
    Word(
        "Request for quote",
        r"requests? for quotes?|RFQs?",
        "The call for bids and offers that opens trading in a flexible option.",
    ),
    Word(
        "Risk factor",
        r"risk factors?|delta",
        "An option's delta: how much its price moves for each point that its future moves.",
    ),
    Word(
        "Serial",
        "serials?",
        "A monthly option that expires outside the quarterly cycle. It is on the next quarterly future.",
    ),
    Word(
        "Special quotation",
        "special quotation",
        "The index worked out from each stock's opening price on final settlement day.",
    ),
    Word(
        "Strike",
        "exercise prices?",
        "The price at which an option's buyer may take the future. Rules call it the exercise price.",
    ),
    Word("Tick", "minimum fluctuations?", "The smallest step in price. Rules call it the minimum fluctuation."),
    Word("Underlying", "underlying futures?", "The future that an option's buyer receives on exercise."),
    Word(
        "Volatility trade",
        r"(?:vola|volatility) trades?",
        "An options trade made together with enough futures to cancel its delta.",
    ),
    Word("Weekly", r"weekly options?|weeklies", "An option that expires in a named week of its month."),
]
_ANY = re.compile(rf"\b(?:{'|'.join(f'({word.pattern})' for word in GLOSSARY)})\b", re.IGNORECASE)


def words_in(text: str) -> list[tuple[int, int, Word]]:
    return [(*found.span(), GLOSSARY[(found.lastindex or 0) - 1]) for found in _ANY.finditer(text)]
