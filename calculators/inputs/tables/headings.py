"""A heading as the words that it is made of, however they are shortened or run together."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

_SHORT_FORMS = {
    "account": "acct acc accnt acnt ac accounts accts konto compte cuenta",
    "account type": "atype",
    "ask": "offer ofr",
    "average": "avg",
    "business": "biz bus",
    "buy": "buys bought bot",
    "buy sell": "bs",
    "call put": "pc cp cpf fcp subty",
    "cancel": "can canc cxl cancelled canceled bust busted void voided deleted",
    "change": "chg chng diff",
    "close": "closing cls schlusskurs schluss cloture zamkniecie cierre",
    "code": "cd cde",
    "condition": "cond conditions conds qualifier qualifiers flags",
    "contract": "ctr cntr cntrct kontrakt",
    "contract month": "ctym mmy ym yyyymm",
    "cumulative": "cum accum accumulated acvol running",
    "customer": "cust customers kunde",
    "date": "dt dates datum fecha",
    "delivery": "deliv dlv del",
    "delta": "dlt δ deltas",
    "description": "desc descr dsc sdsc",
    "equivalent": "equiv equivalents",
    "exchange": "exch mic venue",
    "execution": "exec executions",
    "exempt": "exemption exempted",
    "expiry": "exp expiration expires expir maturity mat",
    "factor": "fctr",
    "future": "fut futs futures",
    "indicator": "ind flag",
    "instrument": "instr inst",
    "long": "longs lng",
    "long short": "ls",
    "member": "mbr",
    "month": "mth mo mon mm monat",
    "number": "no num nbr nr",
    "office": "offic branch",
    "open opening": "opening",
    "option": "opt opts options",
    "order": "orders ord",
    "position": "pos posn positions holding holdings bestand",
    "price": "px prc pric prices kurs preis prix",
    "prior": "prev previous yesterday yest sod begin beginning start starting",
    "product": "prod commodity cmdty comm fc",
    "quantity": "qty qnty quant menge anzahl quantite cantidad",
    "record": "rec",
    "reference": "ref referencing",
    "report": "rpt reporting",
    "security": "sec securities",
    "security type": "stype",
    "sell": "sells sold sld",
    "settlement": "settle sett setl stl sttl settlements settles",
    "short": "shorts shrt sht",
    "size": "sz",
    "statement": "stmt",
    "strike": "strk strik",
    "symbol": "sym symb symbl ticker ric",
    "time": "tm zeit uhrzeit",
    "date time": "timestamp ts datetime stamp",
    "total": "tot",
    "trade": "trd trades traded trading",
    "trade date": "tdate",
    "transaction": "transactions trans txn transact",
    "type": "typ",
    "underlying": "und undly underlier",
    "volume": "vol volumen",
    "year": "yr yy yyyy jahr",
    "zone": "tz",
}
_MEANS = {short: tuple(full.split()) for full, shorts in _SHORT_FORMS.items() for short in shorts.split()}
# These leave a heading's meaning as it is.
_FILLER = "code id number indicator of the or is in per usd utc gmt ct et cst cdt est edt g"
FILLER = frozenset(_FILLER.split())
ANOTHER_FIGURE = frozenset(("prior", "change"))
# Words of headings and titles that no layout asks for. They tell a header from a row, and split words run together.
_OTHERS = """
    activity adj adjusted aggressor alias amount and as asset at balance basis by cash category class comment comments
    commission conid cost count currency current cusip daily data day days detail details end entry equities equity
    extra fee fees field financial for from gain gamma header high history index information interest isin issuer idx
    level listing local loss losses low margin mark market meaning memo model mult multiplier name net note notes
    notional on percent performance pl pnl profit profits rate realized remark remarks row sector seq sequence source
    status strategy style sub summary tag text theta to unrealized update value vega
"""
_TOKEN = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[^\W\d_]+|%")
_ASIDE = re.compile(r"[(\[].*")


class Heading(NamedTuple):
    words: frozenset[str]
    core: frozenset[str]  # without filler, or anything in brackets
    squashed: str
    known: int  # of its words


class Vocabulary:
    def __init__(self, words: Iterable[str]) -> None:
        full = (word for meaning in _MEANS.values() for word in meaning)
        self.words = {*words, *_MEANS, *full, *FILLER, *_OTHERS.split()}
        self.heading = lru_cache(5_000)(self._heading)

    def _pieces(self, token: str) -> list[str] | None:
        """The fewest known words that spell it."""
        best: dict[int, list[str]] = {0: []}
        for stop in range(2, min(len(token), 40) + 1):
            ways = [[*best[at], token[at:stop]] for at in best if stop - at > 1 and token[at:stop] in self.words]
            if ways:
                best[stop] = min(ways, key=len)
        return best.get(len(token))

    def _words(self, text: str) -> Iterator[str]:
        # B/S is one word, as is the end of PnL.
        text = re.sub(r"(?<![^\W_])([A-Za-z]) ?[/&] ?(?=[A-Za-z](?![^\W_]))", r"\1", text)
        for token in _TOKEN.findall(text.replace("PnL", "Pnl")):
            word = token.casefold()
            # Back offices put one letter before every field's name: PQTY.
            pieces = self._pieces(word) or (re.match("[PT][A-Z]{2}", token) and self._pieces(word[1:])) or [word]
            yield from (meant for piece in pieces for meant in _MEANS.get(piece, (piece,)))

    def _heading(self, text: str) -> Heading:
        text = "".join(c for c in unicodedata.normalize("NFKD", text[:80]) if not unicodedata.combining(c))
        text = re.sub(r"\b[TD] ?- ?1\b|(?<=[ (])-1\b", " prior ", text)
        bare = _ASIDE.sub("", text) or text
        words, core = frozenset(self._words(text)), frozenset(self._words(bare))
        # A longer aside explains the column, as in “Quantity (short is negative)”.
        words = words if len(words - core) < 2 else core | words & ANOTHER_FIGURE
        known = len({word for word in words & self.words if len(word) > 1})
        return Heading(words, core - FILLER or core, re.sub(r"[\W_]+", "", bare.casefold()), known)

    def is_all_known(self, text: str) -> bool:
        heading = self.heading(text)
        return 0 < heading.known == len(heading.words)
