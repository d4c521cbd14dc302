"""A proxy to a test's own PostGIS server that fails during a save: `failing_proxy.py PORT`.

It prints its port, then reads commands and prints each once it is in effect. "request" or
"answer" drops the connections in that part of the next save, and "mend" accepts them again.
It is a process because QGIS holds Python's lock during some of its calls.
"""

import socket
import sys
import threading
from contextlib import suppress

state, sockets = ["mend"], []


def carry(source, target, part, saving):
    """Copies one direction of a connection, and cuts it if `part` of a save is to fail."""
    with suppress(OSError):
        while data := source.recv(1 << 20):
            if state[0] != "mend" and b"civic_save(" in data:
                saving.append(True)
            if saving and state[0] == part:
                state[0] = "broken"
                target.sendall(data[:5])
                break
            target.sendall(data)
    for each in list(sockets) if state[0] == "broken" else (source, target):
        with suppress(OSError):
            each.shutdown(socket.SHUT_RDWR)


def accept(listener, port):
    while near := listener.accept()[0]:
        if state[0] == "broken":
            near.close()
            continue
        far, saving = socket.create_connection(("127.0.0.1", port)), []
        sockets.extend((near, far))
        for ends in ((near, far, "request"), (far, near, "answer")):
            threading.Thread(target=carry, args=(*ends, saving), daemon=True).start()


if __name__ == "__main__":
    own = socket.create_server(("127.0.0.1", 0))
    threading.Thread(target=accept, args=(own, int(sys.argv[1])), daemon=True).start()
    print(own.getsockname()[1], flush=True)
    for order in sys.stdin:
        state[0] = order.strip()
        print(state[0], flush=True)
