import pytest


@pytest.fixture(scope="session")
def sage():
    import sage.all__sagemath_modules as modules

    return modules
