"""Runs in a guest. Usage: typist.py COMMAND [QUESTION ANSWER]...

Runs the command in a terminal, copies what it shows, and answers each question as it appears.
"""

import os
import pty
import select
import sys

_UNEXPECTED_QUESTION_S = 60


def main(command: str, *script: str) -> int:
    child, terminal = pty.fork()
    if child == 0:
        os.execlp("bash", "bash", "-c", command)
    waiting, shown = list(script), b""
    while True:
        if not select.select([terminal], [], [], _UNEXPECTED_QUESTION_S)[0]:
            if shown.endswith((b": ", b"] ")):
                sys.exit("\nThere is no answer for that question.")
            continue
        try:
            more = os.read(terminal, 4096)
        except OSError:  # the command has ended
            break
        os.write(sys.stdout.fileno(), more)
        shown += more
        if waiting and waiting[0].encode() in shown and shown.endswith(b" "):
            os.write(terminal, waiting[1].encode() + b"\n")
            waiting, shown = waiting[2:], b""
    if waiting:
        sys.exit(f"This was never asked: {waiting[0]}")
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
