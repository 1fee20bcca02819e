package org.ttestudio.devices;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.devices.GuestNetwork.Row;
import org.ttestudio.support.Invocation;

/** Linux under QEMU. A test lists its steps, boots it once, and then reads what each step gave. */
final class Guest extends TemporaryFolder {
  private static final Path KERNEL = Invocation.ROOT.resolve(".tools/kernel");
  private static final Path BOOT =
      Invocation.ROOT.resolve("tests/org.ttestudio.devices.tests/guest/boot.sh");

  /** Only against a guest that hangs. */
  private static final int PATIENCE_MINUTES = 20;

  private static final String END = "end of step";

  private final StringBuilder job = new StringBuilder(". /steps.sh\n");
  private final List<List<String>> outputs = new ArrayList<>();
  private int steps;
  private Path root;

  @Override
  protected void before() throws Throwable {
    assumeTrue(
        "skipped: " + KERNEL + " is absent; './build test' unpacks it on Debian and Ubuntu",
        Files.isDirectory(KERNEL));
    super.before();
    root = newFolder("root").toPath();
  }

  GuestNetwork generate(String folder, String spec) throws IOException {
    return new GuestNetwork(root, folder, spec);
  }

  /** New devices and cables, with all links down. */
  void build(GuestNetwork network) {
    job.append("devices ").append(String.join(" ", network.devices())).append('\n');
    for (Row port : network.table("ports")) {
      Row peer = network.peer(port);
      if (port.device().compareTo(peer.device()) < 0) {
        job.append(
            "cable %s %s %s %s\n"
                .formatted(port.device(), port.text("port"), peer.device(), peer.text("port")));
      }
    }
  }

  /** What the scripts print is a fault of the next probe. */
  void run(GuestNetwork network, String... scripts) {
    for (String script : scripts) {
      job.append("run ").append(network.folder).append(' ').append(script).append('\n');
    }
  }

  /** Gives all that was printed since the step before. */
  Supplier<List<String>> step(String command) {
    int step = steps++;
    job.append(command).append("\necho ").append(END).append('\n');
    return () -> outputs.get(step);
  }

  /** Gives the faults. */
  Supplier<Set<String>> probe(GuestTraffic traffic) throws IOException {
    Supplier<GuestVerdict> verdict = watch(traffic);
    return () -> verdict.get().faults();
  }

  Supplier<GuestVerdict> watch(GuestTraffic traffic) throws IOException {
    GuestNetwork network = traffic.network;
    String plan = "plan" + steps;
    Files.writeString(root.resolve(plan), traffic.plan());
    Supplier<List<String>> output =
        step(
            "probe %d %d %s </%s"
                .formatted(
                    network.epoch(), network.span(), String.join(" ", network.devices()), plan));
    return () -> GuestVerdict.of(traffic, output.get());
  }

  void boot() throws IOException, InterruptedException {
    Path work = getRoot().toPath();
    Path log = work.resolve("log");
    Files.writeString(root.resolve("job.sh"), job);
    Process qemu =
        new ProcessBuilder("sh", BOOT.toString(), KERNEL.toString(), work.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertTrue("the guest hangs", qemu.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES));
    } finally {
      qemu.destroyForcibly();
    }
    assertEquals(Files.readString(log), 0, qemu.exitValue());
    List<String> lines = new ArrayList<>();
    for (String line : Files.readAllLines(work.resolve("output"))) {
      if (line.equals(END)) {
        outputs.add(List.copyOf(lines));
        lines.clear();
      } else if (!line.startsWith("Warning: sch_taprio: Size table not specified")) {
        lines.add(line);
      }
    }
    assertEquals(lines + Files.readString(work.resolve("console")), steps, outputs.size());
  }
}
