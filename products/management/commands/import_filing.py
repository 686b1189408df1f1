import json
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from products.amendments.drafting import starting
from products.api.filings import FilingOut, imported
from products.basics.refusals import Invalid
from products.filings.attach import attach, attach_folder
from products.filings.folders import read_folder, read_source
from products.filings.importing import checked_details, lay_rules, open_draft, proposed_for
from products.models import Subject
from products.upkeep.preparation import ensure_prepared


class Command(BaseCommand):
    help = "Reads a filing, or every file in a folder, and makes one draft amendment."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="A file or a folder.")
        parser.add_argument("--exchange", type=str.lower, help="Its code. Needed if the filing does not show it.")
        instead = parser.add_mutually_exclusive_group()
        instead.add_argument("--json", action="store_true", help="Only print what was read.")
        instead.add_argument("--attach", action="store_true", help="Give bundled versions their official wording.")

    def handle(self, file: Path, exchange: str | None, **options: Any) -> None:
        if file.is_dir():
            self._folder(file, exchange, options)
            return
        name, filing, data = read_source(file, file.name, self._progress)
        if options["json"]:
            self.stdout.write(FilingOut.model_validate(filing).model_dump_json(indent=2, ensure_ascii=True))
            return
        ensure_prepared()
        if options["attach"]:
            self.stdout.write(attach(filing, name, data(), None))
            return
        made = imported(filing, name, data(), exchange, None)
        for finding in made.findings:
            self.stdout.write(f"{finding.rule or 'The filing'}: {finding.message}")
        self.stdout.write(f"Read {len(made.rules)} rules into draft {made.id}. Review it at {made.url}")

    def _progress(self, line: str) -> None:
        self.stderr.write(line, style_func=str)

    def _folder(self, folder: Path, exchange: str | None, options: dict[str, Any]) -> None:
        if not options["json"]:
            ensure_prepared()
        if options["attach"]:
            self.stdout.write("\n".join(attach_folder(folder)))
            return
        sources, refused = read_folder(folder, self._progress)
        if options["json"]:
            read = [{"file": name} | FilingOut.model_validate(one).model_dump(mode="json") for name, one, _ in sources]
            self.stdout.write(
                json.dumps(read + [{"file": name, "refused": cause} for name, cause in refused], indent=2)
            )
            return
        for name, filing, _ in sources:
            counts = f"{len(filing.rules)} rules, {len(filing.findings)} findings"
            self.stdout.write(f"{name}: {counts}, {filing.words['unplaced']} words unplaced")
        for name, cause in refused:
            self.stdout.write(f"{name}: not read. {cause}")
        if not sources:
            raise Invalid(f"No file in {folder} could be read.", "file")
        with starting(checked_details(proposed_for(sources, exchange)), None) as draft:
            open_draft(draft, sources, refused)
            for count, (name, filing, _) in enumerate(sources, 1):
                self._progress(f"Drafting {count} of {len(sources)}: {name}")
                lay_rules(draft, filing)
        made, rules = draft.amendment, sum(len(source.filing.rules) for source in sources)
        changed = made.changes.filter(subject=Subject.RULE).count()
        self.stdout.write(
            f"Read {len(sources)} of {len(sources) + len(refused)} files. Of their {rules} rules, {changed} differ "
            f"from the book and are in draft {made.pk}. Review it at {made.get_absolute_url()}"
        )
