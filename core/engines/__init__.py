"""Taggers: one interface, one table, one model file format."""

from core.engines.engine import Engine, Evidence, Explanation, Options
from core.engines.model_file import Model
from core.engines.table import (
    DEFAULT_ENGINE,
    engine_table,
    listed_engines,
    load_engine,
    open_model,
    train_engine,
)

__all__ = [
    "DEFAULT_ENGINE",
    "Engine",
    "Evidence",
    "Explanation",
    "Model",
    "Options",
    "engine_table",
    "listed_engines",
    "load_engine",
    "open_model",
    "train_engine",
]
