import pytest

from tests.support.windows_xlwings import ComServer


@pytest.fixture(scope="session")
def com_server():
    with ComServer() as server:
        yield server
