import pytest

from core.project import Project


@pytest.fixture
def project(tmp_path):
    with Project(tmp_path / "项目 1.judou", create=True) as project:
        yield project
