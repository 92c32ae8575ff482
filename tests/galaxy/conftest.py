from urllib.parse import urlsplit

import pytest
from bioblend.galaxy import GalaxyInstance
from server import serve


@pytest.fixture(scope="session")
def server(tmp_path_factory, request):
    folder = tmp_path_factory.mktemp("galaxy")
    with pytest.MonkeyPatch.context() as patch, serve(folder) as running:
        patch.setenv("no_proxy", urlsplit(running.url).hostname)
        yield running
    if request.session.testsfailed:
        request.config.get_terminal_writer().line(f"Galaxy's log is {folder / 'galaxy.log'}")


@pytest.fixture(scope="session")
def user(server):
    """The API, as an ordinary user has it."""
    users = GalaxyInstance(server.url, server.admin_key).users
    account = users.create_local_user("tester", "tester@example.org", server.admin_key)
    return GalaxyInstance(server.url, users.create_user_apikey(account["id"]))
