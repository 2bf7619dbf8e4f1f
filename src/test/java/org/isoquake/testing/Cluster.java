package org.isoquake.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** A real Slurm of one node, on loopback, with a configuration and a munge key of its own. */
public final class Cluster implements AutoCloseable {
  /** The most tasks in one array. */
  public static final int ARRAY_LIMIT = 3;

  private final Path folder;
  private final List<Child> daemons = new ArrayList<>();

  public Cluster() throws Exception {
    List<String> programs =
        Stream.of("munged", "slurmctld", "slurmd").map(Outside::program).toList();
    Outside.require(Outside.root(), "root, to start Slurm");
    folder =
        Files.createTempDirectory(
            "slurm",
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwxr-xr-x")));
    Path key =
        Files.createFile(
            folder.resolve("key"),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    Files.write(key, new SecureRandom().generateSeed(32));
    try (ServerSocket control = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket node = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Files.writeString(
          folder.resolve("slurm.conf"),
          """
          ClusterName=test
          SlurmctldHost=localhost(127.0.0.1)
          SlurmctldPort=%2$d
          SlurmdPort=%3$d
          CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
          SlurmUser=root
          AuthInfo=socket=%1$s/munge
          StateSaveLocation=%1$s/state
          SlurmdSpoolDir=%1$s/spool
          SlurmctldPidFile=%1$s/slurmctld.pid
          SlurmdPidFile=%1$s/slurmd.pid
          ProctrackType=proctrack/linuxproc
          TaskPlugin=task/none
          MpiDefault=none
          SlurmdParameters=config_overrides
          SelectType=select/cons_tres
          SelectTypeParameters=CR_CPU
          SchedulerParameters=batch_sched_delay=0,sched_interval=1,max_array_tasks=%4$d
          MaxArraySize=5
          KillWait=3
          NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
          PartitionName=main Nodes=localhost Default=YES
          PartitionName=quake Nodes=localhost Hidden=YES
          """
              .formatted(folder, control.getLocalPort(), node.getLocalPort(), ARRAY_LIMIT));
    }
    try {
      start(
              programs.get(0),
              "--foreground",
              "--force",
              "--key-file=" + key,
              "--socket=" + folder.resolve("munge"),
              "--pid-file=" + folder.resolve("munge.pid"),
              "--seed-file=" + folder.resolve("seed"))
          .until("munge", () -> Files.exists(folder.resolve("munge")));
      Child controller = start(programs.get(1), "-D");
      controller.until("the controller", () -> controller.output().contains("Running as primary"));
      start(programs.get(2), "-D", "-N", "localhost")
          .until("the node", () -> call("sinfo", "-h", "-o", "%T").startsWith("idle\n"));
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  public Map<String, String> environment() {
    return Map.of("SLURM_CONF", folder.resolve("slurm.conf").toString());
  }

  /** Runs one of Slurm's commands, and gives what it printed. */
  public String call(String... command) throws Exception {
    try (Child child = new Child(folder, environment(), List.of(command))) {
      return child.end().exits(0).out();
    }
  }

  /** The ids of the array tasks in some states. */
  public List<String> tasks(String states) throws Exception {
    return call("squeue", "-h", "-a", "-r", "-t", states, "-o", "%i").lines().toList();
  }

  private Child start(String... command) throws IOException {
    daemons.add(0, new Child(folder, environment(), List.of(command)));
    return daemons.get(0);
  }

  @Override
  public void close() throws IOException {
    for (Child daemon : daemons) {
      daemon.handle().descendants().forEach(ProcessHandle::destroyForcibly);
      daemon.close();
    }
    PathUtils.deleteDirectory(folder);
  }
}
