"""The report panes, and the files that share a report.

`figures`, `charts`, `html_report` and `csv_report` use no Qt, so the command line imports them too.
"""
