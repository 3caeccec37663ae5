import pytest
from hypothesis import HealthCheck, settings

import hinshi

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def outputs(tmp_path_factory):
    """The sample, converted to each format."""
    folder = tmp_path_factory.mktemp("outputs")
    paths = {
        name: folder / f"sample.{name}"
        for name in ("mecab", "chasen", "cabocha", "conllu", "jsonl")
    }
    for path in paths.values():
        hinshi.convert_files(hinshi.SAMPLE, path)
    return paths
