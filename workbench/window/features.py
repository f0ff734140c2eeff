"""The table of features. Each module has `install(desk)`; tabs come in this order."""

FEATURES = (
    "workbench.exchange.feature",
    "workbench.reports.feature",
    "workbench.concordance.feature",
    "workbench.schema_editor.feature",
    "workbench.learning.feature",
    "workbench.opinions.feature",
    "workbench.rules.feature",
    "workbench.word_lists.feature",
    "workbench.outside.feature",
)
