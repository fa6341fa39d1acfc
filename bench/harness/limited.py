"""Runs a peer in a process of its own, so that a time limit holds even inside its native code."""

import multiprocessing
from collections.abc import Callable
from multiprocessing.connection import Connection
from typing import Any


def within(seconds: float, job: Callable[..., Any], *arguments: object) -> Any:
    """What `job(ready, *arguments)` gives, or None if it takes too long after calling `ready()`."""
    receiver, sender = multiprocessing.Pipe(duplex=False)
    spawn = multiprocessing.get_context("spawn")
    process = spawn.Process(target=_serve, args=(sender, job, arguments))
    process.start()
    try:
        sender.close()
        receiver.recv()
        return receiver.recv() if receiver.poll(seconds) else None
    except EOFError:
        raise SystemExit("A peer ended without an answer; it may have run out of memory.") from None
    finally:
        process.kill()
        process.join()


def _serve(out: Connection, job: Callable[..., Any], arguments: tuple[object, ...]) -> None:
    out.send(job(lambda: out.send("ready"), *arguments))
