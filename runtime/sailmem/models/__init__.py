"""The memory models, a folder each. `registry` names them, and imports none until it is asked for."""

from sailmem.models.registry import (
    DEFAULT_MODELS,
    ENTRY_POINT_GROUP,
    SOURCE_MODELS,
    Model,
    find_model,
    model_names,
)

__all__ = ["DEFAULT_MODELS", "ENTRY_POINT_GROUP", "SOURCE_MODELS", "Model", "find_model", "model_names"]
