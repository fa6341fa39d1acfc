"""Stands in for a kernel that cannot start, which would otherwise die without a word."""

from typing import Any

from ipykernel.kernelapp import IPKernelApp
from ipykernel.kernelbase import Kernel


def explain_in_every_cell(message: str, connection_file: str) -> None:
    class Excuse(Kernel):
        implementation = "brattice"
        implementation_version = "0"
        language_info = {"name": "java", "mimetype": "text/x-java-source"}  # noqa: RUF012
        banner = message

        async def do_execute(self, *args: Any, **kwargs: Any) -> dict[str, Any]:
            error = {"ename": "CannotStart", "evalue": message, "traceback": [message]}
            self.send_response(self.iopub_socket, "error", error)  # type: ignore[no-untyped-call]
            return {"status": "error", "execution_count": self.execution_count, **error}

    IPKernelApp.launch_instance(["-f", connection_file], kernel_class=Excuse)
