"""A chart as SVG. Each shape has its tone as its class, so that a page can give other colours."""

from collections.abc import Iterator
from html import escape

from workbench.reports.charts import COLOURS, FONT, Box, Chart, Text

_MARGIN = 10


def svg_file(chart: Chart) -> str:
    """The chart as a file of its own, on white."""
    width, height = round(chart.width + 2 * _MARGIN), round(chart.height + 2 * _MARGIN)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="{FONT}">'
        f'<title>{escape(chart.title)}</title><rect width="{width}" height="{height}" fill="#fff"/>'
        f'<g transform="translate({_MARGIN} {_MARGIN})">{"".join(shapes(chart))}</g></svg>\n'
    )


def shapes(chart: Chart) -> Iterator[str]:
    for shape in chart.shapes:
        if isinstance(shape, Text):
            weight = ' font-weight="bold"' if shape.bold else ""
            place = f'x="{shape.x:.1f}" y="{shape.y + 0.35 * FONT:.1f}"'
            style = f'text-anchor="{shape.anchor}" fill="currentColor"{weight}'
            yield f"<text {place} {style}>{escape(shape.text)}</text>"
            continue
        tone = f'class="{shape.tone}" color="{COLOURS[shape.tone]}" opacity="{shape.strength:.2f}"'
        if isinstance(shape, Box):
            yield f'<rect {edges(shape)} fill="currentColor" {tone}/>'
        else:
            points = " ".join(f"{x:.1f},{y:.1f}" for x, y in shape.points)
            yield f'<polyline points="{points}" fill="none" stroke="currentColor" {tone}/>'


def edges(box: Box) -> str:
    size = f'width="{box.width:.1f}" height="{box.height:.1f}" rx="{box.radius}"'
    return f'x="{box.x:.1f}" y="{box.y:.1f}" {size}'
