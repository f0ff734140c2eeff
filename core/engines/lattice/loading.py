"""What is checked when a model is opened."""

from core.document import Document
from core.engines.engine import Engine
from core.engines.model_file import Model, newer_model


def check_version(model: Model, newest: int) -> None:
    if model.data["version"] > newest:
        raise newer_model(model.source)


def tried(engine: Engine) -> Engine:
    """A model whose parts do not fit fails here, where that is reported, rather than in use."""
    list(engine.tag([Document("", "林晓舟和斯特林到青川市电子公司3次。")]))
    return engine
