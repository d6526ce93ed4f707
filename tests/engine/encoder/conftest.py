import os
import subprocess
import sys

import pytest


@pytest.fixture
def as_a_user(hub, tmp_path):
    """Run Python with an empty hub's cache, and none of the settings that the tests' own machine has for the hub."""

    def as_a_user(*arguments, **variables):
        others = {name: value for name, value in os.environ.items() if not name.startswith(("HF_", "HUGGING"))}
        own = {"HF_ENDPOINT": hub.url, "HF_HOME": str(tmp_path / "hf"), "NO_PROXY": "*,127.0.0.1", "no_proxy": "*"}
        run = subprocess.run([sys.executable, *arguments], env=others | own | variables, capture_output=True, text=True)
        assert run.returncode == 0, run.stderr
        return run

    return as_a_user
