"""A model hub on a loopback port. Like Hugging Face, it offers its network by the Xet protocol. Only HTTP works."""

import hashlib
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from typing import NamedTuple

from huggingface_hub import close_session, constants

XET_HASH = "ab" * 32
"""It looks like a SHA-256, as a real one does, and is not the file's."""
LARGE = (".onnx", ".safetensors")


class Request(NamedTuple):
    path: str
    headers: str


class Hub(ThreadingHTTPServer):
    """`files` are those of one commit, by name. With a `refusal`, every request gets that status."""

    def __init__(self, commit, files):
        super().__init__(("127.0.0.1", 0), Answer)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.commit, self.files, self.refusal, self.requests = commit, files, None, []

    def __enter__(self):
        Thread(target=self.serve_forever, args=[0.01]).start()
        return self

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

    def stand_in(self, monkeypatch, cache):
        """Have the hub's client in this process use this hub, and this folder for its cache."""
        monkeypatch.setenv("no_proxy", "*")
        monkeypatch.setattr(constants, "ENDPOINT", self.url)
        monkeypatch.setattr(
            constants, "HUGGINGFACE_CO_URL_TEMPLATE", self.url + "/{repo_id}/resolve/{revision}/{filename}"
        )
        monkeypatch.setattr(constants, "HF_HUB_CACHE", str(cache))
        close_session()  # An open one has read the proxies already.


class Answer(BaseHTTPRequestHandler):
    def do_GET(self):
        hub = self.server
        hub.requests.append(Request(self.path, str(self.headers)))
        name = self.path.partition(f"/resolve/{hub.commit}/")[2]
        if hub.refusal:
            self.send(hub.refusal)
        elif name in hub.files:
            self.send_file(name)
        else:
            self.send(404)

    do_HEAD = do_POST = do_GET

    def send_file(self, name):
        hub, content = self.server, self.server.files[name]
        headers = {"X-Repo-Commit": hub.commit, "ETag": f'"{hashlib.sha256(content).hexdigest()}"'}
        if name.endswith(LARGE):
            headers |= {"X-Xet-Hash": XET_HASH, "X-Xet-Refresh-Route": f"{hub.url}/xet-token"}
        self.send(200, content, headers)

    def send(self, status, body=b"", headers=()):
        self.send_response(status)
        for name, value in dict(headers, **{"Content-Length": len(body)}).items():
            self.send_header(name, value)
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(body)

    def log_message(self, *_):
        pass
