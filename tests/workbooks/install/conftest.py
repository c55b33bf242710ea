import pytest

from workbooks.install.configuration import own_settings
from workbooks.install.contents import contents


@pytest.fixture(scope="session")
def built():
    """The files of an installation. They take seconds to build, so the tests share them."""
    return contents(own_settings())
