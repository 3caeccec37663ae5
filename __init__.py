"""Python takes a checkout named hinshi for the package, if a script lies beside that checkout.

This file then hands over to the real package, which is the folder hinshi/ inside it.
"""

import sys
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

if __name__ == "hinshi":
    _spec = spec_from_file_location("hinshi", Path(__file__).parent / "hinshi" / "__init__.py")
    assert _spec and _spec.loader
    sys.modules["hinshi"] = module_from_spec(_spec)
    _spec.loader.exec_module(sys.modules["hinshi"])
