"""HTML for notebooks. It sets no colour of text or page, so it suits light and dark themes."""

from collections.abc import Iterable, Mapping
from html import escape

_MOST_ROWS = 64
_OPEN = "background:rgba(255,165,0,.35)"


def paragraph(text: str | None) -> str:
    return f"<p>{escape(text)}</p>" if text else ""


def heading(text: str) -> str:
    return f"<p><strong>{escape(text)}</strong></p>"


def matrix(rows: list[str]) -> str:
    more = [f"and {len(rows) - _MOST_ROWS} more rows"] if len(rows) > _MOST_ROWS else []
    lines = "\n".join(rows[:_MOST_ROWS] + more)
    return f'<pre style="line-height:1.15;white-space:pre;overflow-x:auto">{lines}</pre>'


def on_file(lemmas: Iterable[str]) -> str:
    count = len(set(lemmas))
    return paragraph(f"Heavy lemmas on file, not replayed in this run: {count}." if count else None)


def triangle(letter: str, squares: Mapping[tuple[int, int], tuple[int, int, bool]]) -> str:
    """A square has its bounds, and whether it rests on a lemma that is on file."""

    def entry(n: int, column: int) -> str:
        if (n, column) not in squares:
            return "<td></td>"
        lower, upper, is_on_file = squares[n, column]
        sign = "*" if is_on_file else ""
        if lower == upper:
            return f"<td>{lower}{sign}</td>"
        return f'<td style="{_OPEN}">{lower}&ndash;{upper}{sign}</td>'

    columns = sorted({column for _, column in squares})
    lines = [f"<tr><th>n/{letter}</th>" + "".join(f"<th>{column}</th>" for column in columns)]
    for n in sorted({n for n, _ in squares}):
        lines.append(f"<tr><th>{n}</th>" + "".join(entry(n, own) for own in columns if own <= n))
    rows = "</tr>\n".join(lines)
    return (
        '<div style="overflow:auto;max-height:40em">'
        f'<table style="white-space:nowrap;table-layout:auto">{rows}</tr></table></div>'
    )
