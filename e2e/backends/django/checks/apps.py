"""Takes two waits out of the thousands of requests that the tests make."""
from django.apps import AppConfig
from django.core.servers.basehttp import WSGIRequestHandler
from django.db.backends.signals import connection_created


def skip_disk_sync(connection, **_):
    connection.cursor().execute("pragma synchronous = off")


class ChecksConfig(AppConfig):
    name = "checks"

    def ready(self):
        # The server sends headers and body apart, and would wait 40 ms between them.
        WSGIRequestHandler.disable_nagle_algorithm = True
        connection_created.connect(skip_disk_sync)
