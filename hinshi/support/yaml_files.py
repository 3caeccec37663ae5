"""Reading the YAML tables that hinshi ships."""

from pathlib import Path
from typing import Any

import yaml

SafeLoader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_table(path: Path) -> dict[str, Any]:
    return dict(yaml.load(path.read_text("utf-8"), SafeLoader))


def table_beside(module_file: str) -> dict[str, Any]:
    """The table that has the name of a module, and stands beside it."""
    return read_table(Path(module_file).with_suffix(".yaml"))
