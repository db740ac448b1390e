"""Runs the recipe of docs/sweeps.md over two hosts, and cuts one off in the middle of a run.

Each host is a network namespace with an sshd. scripts/hosts-test runs this in namespaces of its
own, so the machine's network is neither used nor changed."""

import os
import re
import shutil
import subprocess
import time
import unittest
from pathlib import Path

from cli.support import SQUAREPACK, TIMEOUT, CommandTest

PAGE = (Path(__file__).resolve().parents[2] / "docs" / "sweeps.md").read_text()
RECIPE, OVER_HOSTS = re.findall(r"```bash\n(.*?)```", PAGE, re.S)

# For each host, the address of this end of its cable, and its own.
HOSTS = {"host1": ("192.0.2.1", "192.0.2.2"), "host2": ("192.0.2.5", "192.0.2.6")}

# This stands before the program on a host, and notes each run. The second run of host2 never ends,
# and host1 waits for that one to start, so that it cannot take all the runs.
WRAPPER = """#!/bin/sh
cd '{folder}'
echo "$5 $7" >>{host}.calls
if [ {host} = host2 ] && ! mkdir first 2>/dev/null; then
    touch hanging
    sleep {timeout}
fi
while [ {host} = host1 ] && [ ! -e hanging ]; do sleep 0.1; done
exec '{program}' "$@"
"""


def run(line):
    subprocess.run(line.split(), check=True)


class SweepOverHosts(CommandTest):
    def setUp(self):
        super().setUp()
        self.assertEqual(subprocess.check_output(["ip", "link", "show", "up"]), b"",
                         "this test is for scripts/hosts-test to run")
        for key in ("user", "server"):
            subprocess.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", self.folder / key],
                           check=True)
        server_key = (self.folder / "server.pub").read_text()
        (self.folder / "known").write_text(f"* {server_key}")
        config = [f"IdentityFile {self.folder}/user", f"UserKnownHostsFile {self.folder}/known"]
        for host, (near, far) in HOSTS.items():
            self.start_host(host, near, far)
            config += [f"Host {host}", f"HostName {far}"]
        (self.folder / "config").write_text("\n".join(config) + "\n")
        self.write_program("bin/ssh",
                           f'#!/bin/sh\nexec {shutil.which("ssh")} -F {self.folder}/config "$@"\n')

    def write_program(self, name, text):
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text)
        path.chmod(0o755)

    def start_host(self, host, near, far):
        run(f"ip netns add {host}")
        run(f"ip link add {host} type veth peer name cable netns {host}")
        run(f"ip address add {near}/30 dev {host}")
        run(f"ip link set {host} up")
        run(f"ip -n {host} address add {far}/30 dev cable")
        run(f"ip -n {host} link set cable up")
        self.write_program(f"{host}/squarepack", WRAPPER.format(
            folder=self.folder, host=host, timeout=TIMEOUT, program=SQUAREPACK))
        settings = [f"ListenAddress {far}", f"HostKey {self.folder}/server", "StrictModes no",
                    f"AuthorizedKeysFile {self.folder}/user.pub", "PasswordAuthentication no",
                    f"SetEnv PATH={self.folder}/{host}:/usr/bin", "PidFile none", "UsePAM yes"]
        (self.folder / host / "config").write_text("\n".join(settings) + "\n")
        log = self.folder / host / "log"
        server = subprocess.Popen(["ip", "netns", "exec", host, "/usr/sbin/sshd", "-D",
                                   "-E", log, "-f", self.folder / host / "config"])
        self.addCleanup(server.wait)
        self.addCleanup(server.terminate)
        self.await_that(lambda: log.exists() and "listening" in log.read_text(), server)

    def await_that(self, condition, process):
        deadline = time.monotonic() + TIMEOUT
        while not condition():
            self.assertIsNone(process.poll())
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.05)

    def sweep(self, name, script):
        folder = self.folder / name
        folder.mkdir(exist_ok=True)
        (folder / "sweep.sh").write_text(RECIPE)
        path = f"{self.folder}/bin:{Path(SQUAREPACK).parent}:{os.environ['PATH']}"
        process = subprocess.Popen(["bash", "-c", script], cwd=folder, stdin=subprocess.DEVNULL,
                                   env={**os.environ, "HOME": str(folder), "PATH": path})
        self.addCleanup(process.kill)
        return process

    def calls(self, host):
        return (self.folder / f"{host}.calls").read_text().splitlines()

    def test_with_a_host_cut_off_it_resumes_to_the_table_of_one_machine(self):
        self.assertEqual(self.sweep("alone", "bash sweep.sh").wait(TIMEOUT), 0)
        expected = (self.folder / "alone" / "sweep.csv").read_text()
        self.assertEqual(len(expected.splitlines()), 13)

        spread = self.folder / "spread"

        def host2_is_midway():
            log = spread / "jobs.log"
            return "hanging" in self.files() and log.exists() and "\thost2\t" in log.read_text()

        process = self.sweep("spread", OVER_HOSTS)
        self.await_that(host2_is_midway, process)
        run("ip -n host2 link set cable down")
        self.assertNotEqual(process.wait(TIMEOUT), 0)
        self.assertFalse((spread / "sweep.csv").exists())

        self.assertEqual(self.sweep("spread", OVER_HOSTS).wait(TIMEOUT), 0)
        self.assertEqual((spread / "sweep.csv").read_text(), expected)
        # The run that host2 finished is kept, and host1 made each of the others once.
        self.assertEqual((len(self.calls("host1")), len(set(self.calls("host1")))), (11, 11))


if __name__ == "__main__":
    unittest.main()
