"""How large a table may be."""

from products.basics.refusals import TooLarge

MAX_BYTES, MAX_UNPACKED, MAX_ROWS = 50 * 2**20, 200 * 2**20, 1_000_000
MAX_LINE, MAX_COLUMNS, MAX_SHEETS = 32_768, 300, 50
BATCH = 200


def check_size(rows: int, spare: int = 0) -> None:
    if rows > MAX_ROWS + spare:
        raise TooLarge(f"The file has more than {MAX_ROWS:,} rows.")
