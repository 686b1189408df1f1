import json
import sys
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandParser
from django.utils.datastructures import MultiValueDict

from calculators.bridge.declaration import Upload
from calculators.declared import CALCULATORS
from calculators.web.api import upload_in
from products.basics.params import read_params
from products.basics.refusals import Invalid, NotFound, Refusal
from products.upkeep.preparation import ensure_prepared
from products.web.asking import open_book
from products.web.limits import MAX_BODY


def upload_at(path: Path) -> Upload:
    try:
        with path.open("rb") as file:
            # Just past the size limit is enough to be refused.
            return Upload(path.name, file.read(MAX_BODY))
    except OSError as error:
        raise Invalid(f"{path} cannot be read: {error.strerror}.", "file") from None


def _calculate(name: str, pairs: list[str], file: Path | None) -> str:
    if not (calculator := CALCULATORS.get(name)):
        raise NotFound(f"There is no calculator called {name}. Choose one of {', '.join(CALCULATORS)}.")
    data = MultiValueDict[str, str]()
    for key, equals, value in (pair.partition("=") for pair in pairs):
        if not equals:
            raise Invalid("Write each parameter as key=value.", key)
        data.appendlist(key, value)
    calculator.check_names(data)
    if file and not calculator.file:
        raise Invalid(f"{name} takes no file.", "file")
    kind = read_params(calculator.all_params[-1:], data)["format"]
    ensure_prepared()
    spec, answer = calculator.ask(
        open_book(data, None, trusted=True), data, upload_at(file) if file else upload_in(data)
    )
    if kind in calculator.downloads:
        return calculator.downloads[kind].write(spec, answer).decode("utf-8-sig")
    return answer.model_dump_json(indent=2, ensure_ascii=True)


class Command(BaseCommand):
    help = f"Prints the JSON that the API gives. The calculators: {', '.join(CALCULATORS)}."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name")
        parser.add_argument("pairs", nargs="*", metavar="key=value")
        parser.add_argument("--file", type=Path)

    def create_parser(self, *args: Any, **kwargs: Any) -> CommandParser:
        parser = super().create_parser(*args, **kwargs)
        # Lets --file stand anywhere among the pairs.
        parser.parse_args = parser.parse_intermixed_args  # type: ignore[method-assign]
        return parser

    def handle(self, name: str, pairs: list[str], file: Path | None, **options: Any) -> None:
        try:
            self.stdout.write(_calculate(name, pairs, file))
        except Refusal as refusal:
            self.stdout.write(json.dumps(refusal.as_json(), indent=2))
            sys.exit(1)
