"""Works through a batch of runs. Each is a copy of this process, which has loaded the libraries."""

import os
import runpy
import subprocess
import sys
import time
import traceback

import isoquake_script


# Where a process cannot be copied, each run starts a new one.
FORKS = hasattr(os, "fork") and sys.platform != "darwin"
AFRESH = (
    "import os, runpy, sys; sys.path[0] = os.getcwd(); import isoquake_script;"
    " isoquake_script.supervised = True; runpy.run_path(sys.argv[1])"
)


def run(name):
    """Does one run, and gives its exit status as a shell would."""
    if not FORKS:
        # Windows gives the status of a crash without a sign, and os._exit takes it only with one.
        status = subprocess.call([sys.executable, "-c", AFRESH, name])
        return status - 2**32 if status >= 2**31 else status
    child = os.fork()
    if child == 0:
        try:
            isoquake_script.supervised = True
            runpy.run_path(name)
        except Exception as error:
            traceback.print_exc()
            isoquake_script.tell("error", "Python error: %s" % error)
        finally:
            os._exit(0)
    status = os.waitpid(child, 0)[1]
    return 128 + os.WTERMSIG(status) if os.WIFSIGNALED(status) else os.WEXITSTATUS(status)


if FORKS and [=count] != 1:
    isoquake_script.preload("1-model")
<#if count == 0>
# Each line of the input announces a run. The user's script finds nothing to read there.
announcements = open(os.dup(0), "rb", buffering=0)
os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
__import__("isoquake_building")
for job, _ in enumerate(announcements, 1):
<#else>
for job in range(1, [=count] + 1):
</#if>
    isoquake_script.tell("begin", job)
    status = run("%d-run.py" % job)
    if status != 0 or not os.path.exists("%d-ended" % job):
        os._exit(status)
    # isoquake removes this file when it has the outcome. If isoquake has gone, five seconds pass.
    patience = time.monotonic() + 5
    while os.path.exists("%d-hold" % job) and time.monotonic() < patience:
        time.sleep(0.001)
