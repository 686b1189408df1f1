import secrets
from dataclasses import dataclass

from calculators.bridge.declaration import Calculator
from calculators.bridge.params import count
from calculators.bridge.spec import Spec
from calculators.declared import groups
from calculators.engine.assignment import assign
from calculators.inputs.shorts import SHORTS, read_shorts
from calculators.inputs.tables.table import Table
from products.basics.params import Param
from products.terms.expiry_day import Assignment

# The largest whole number that every JSON reader keeps exactly.
_MAX_SEED = 2**53 - 1


@dataclass(frozen=True, slots=True)
class Assigned:
    member: str
    short: int
    contracts: int


@dataclass(frozen=True)
class Draw:
    exercised: int
    short: int
    assigned: list[Assigned]
    seed: int
    working: list[str]


def parse_seed(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 20 and int(text) <= _MAX_SEED):
        raise ValueError(f"Give a whole number from 0 to {_MAX_SEED}.")
    return int(text)


def assignment(spec: Spec, table: Table, exercised: int, seed: int | None) -> Draw:
    terms, shorts = spec.need(Assignment), read_shorts(table, spec.date)
    seed, total = secrets.randbelow(10**9) if seed is None else seed, sum(shorts.values())
    drawn = assign(list(shorts.values()), exercised, seed)
    working = [
        f"{exercised:,} of the {total:,} open short contracts are drawn at random. Each is equally likely, "
        "and none is drawn twice.",
        f"The same positions and the seed {seed} always give this draw. It is an illustration: "
        "the clearing house makes its own.",
        f"An assigned member is told at least {terms.shown('notice_minutes')} before the future next opens.",
    ]
    return Draw(exercised, total, list(map(Assigned, shorts, shorts.values(), drawn)), seed, working)


ASSIGNMENT = Calculator(
    name="assignment",
    title="Assignment",
    question="Which of the members who are short are assigned?",
    group=groups.EXPIRY_DAY,
    terms=(Assignment,),
    params=(
        count("exercised", "Contracts exercised", least=0),
        Param("seed", "Seed", parse_seed, help="Repeats a draw. Leave it empty for a new one."),
    ),
    run=assignment,
    example=lambda spec: {"exercised": "250", "seed": "1"},
    product="358A",
    file=SHORTS,
    sample=lambda spec: "member,short\n101,600\n202,300\n303,100\n",
)
