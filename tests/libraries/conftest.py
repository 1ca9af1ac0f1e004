import pytest

from support import needs


@pytest.fixture(autouse=True)
def _libraries():
    needs.npm_file("jquery")
