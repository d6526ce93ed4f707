"""A model hub on a loopback port. It offers its network by the Xet protocol, as Hugging Face does, and by HTTP."""

import hashlib
import json
import struct
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from typing import NamedTuple

XET_HASH = "ab" * 32
"""It looks like a SHA-256, as a real one does, and is not the file's."""
CHUNK_SIZE = 2**16
LARGE = (".onnx", ".safetensors")
YEAR_2100 = 4_102_444_800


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

    def chunks(self):
        """The network in Xet's chunks. A header has the stored size and the true one, each after a byte of 0."""
        [network] = [content for name, content in self.files.items() if name.endswith(LARGE)]
        parts = [network[start : start + CHUNK_SIZE] for start in range(0, len(network), CHUNK_SIZE)]
        return len(network), [struct.pack("<II", len(part) << 8, len(part) << 8) + part for part in parts]


class Answer(BaseHTTPRequestHandler):
    def do_GET(self):
        hub = self.server
        hub.requests.append(Request(self.path, str(self.headers)))
        name = self.path.partition(f"/resolve/{hub.commit}/")[2]
        if hub.refusal:
            self.send(hub.refusal)
        elif name in hub.files:
            self.send_file(name)
        elif self.path == "/xet-token":
            access = {"X-Xet-Cas-Url": hub.url, "X-Xet-Access-Token": "read", "X-Xet-Token-Expiration": YEAR_2100}
            self.send(200, headers=access)
        elif self.path == f"/v1/reconstructions/{XET_HASH}":
            self.send_reconstruction()
        elif self.path == "/xorb":
            self.send(200, b"".join(hub.chunks()[1]))
        else:
            self.send(404)

    do_HEAD = do_POST = do_GET

    def send_file(self, name):
        hub, content = self.server, self.server.files[name]
        headers = {"X-Repo-Commit": hub.commit, "ETag": f'"{hashlib.sha256(content).hexdigest()}"'}
        if name.endswith(LARGE):
            headers |= {"X-Xet-Hash": XET_HASH, "X-Xet-Refresh-Route": f"{hub.url}/xet-token"}
        self.send(200, content, headers)

    def send_reconstruction(self):
        """The client asks for one range of the file after another. The first answer covers it all."""
        if not self.headers.get("Range", "bytes=0-").startswith("bytes=0-"):
            self.send(416)
            return
        size, chunks = self.server.chunks()
        every_chunk, every_byte = {"start": 0, "end": len(chunks)}, {"start": 0, "end": sum(map(len, chunks)) - 1}
        plan = {
            "offset_into_first_range": 0,
            "terms": [{"hash": XET_HASH, "range": every_chunk, "unpacked_length": size}],
            "fetch_info": {
                XET_HASH: [{"range": every_chunk, "url": f"{self.server.url}/xorb", "url_range": every_byte}]
            },
        }
        self.send(200, json.dumps(plan).encode())

    def send(self, status, body=b"", headers=()):
        self.send_response(status)
        for name, value in dict(headers, **{"Content-Length": len(body)}).items():
            self.send_header(name, value)
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(body)

    def log_message(self, *_):
        pass
