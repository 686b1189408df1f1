"""An amendment's reference, as a reader should see it."""

# Where no submission number exists, the first bundled amendments have references of our own making. They are sealed in
# the ledger and given by the API, so only pages replace them.
_IN_WORDS = {
    "eurex-us-opening": "the book's opening",
    "cme-opening": "the book's opening",
    "2005-01-05": "the filing of January 2005",
    "barra-repeal": "the end of the Barra chapters",
    "revision-2007-01": "the revision of January 2007",
    "revision-2007-12": "the revision of December 2007",
    "revision-2008-01": "the revision of January 2008",
    "353A-2008-09": "the chapter's copy of September 2008",
    "revision-2009-08": "the revision of August 2009",
}


def reference_in_words(reference: str) -> str:
    return _IN_WORDS.get(reference, reference)


def submission_number(reference: str) -> str:
    """For a place beside the title, where words of ours would add nothing. One that names a filing stays."""
    return "" if reference in _IN_WORDS and reference[0].isalpha() else reference


def titled(reference: str, title: str) -> str:
    return f"{number}: {title}" if (number := submission_number(reference)) else title
