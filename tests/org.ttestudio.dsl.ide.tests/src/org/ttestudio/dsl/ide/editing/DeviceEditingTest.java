package org.ttestudio.dsl.ide.editing;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.Test;
import org.ttestudio.core.Spec;

public class DeviceEditingTest {
  private static final String NET = "network N\nslot 15 us\nswitch a, b\nlink a -- b\n";

  @Test
  public void completionOffersAFlowsPriorityAndVlanOnce() {
    String flow = "flow f from a to b period 1 ms ";
    assertEquals(List.of("priority"), labels(flow + "pri"));
    assertEquals(Set.of("vlan", "vlans"), Set.copyOf(labels(flow + "priority 5 vl")));
    assertEquals(List.of("vlans"), labels(flow + "vlan 5 vl"));
  }

  @Test
  public void completionOffersEachSettingWhereItIsValid() {
    assertEquals(List.of("port", "port \"name\" 1"), labels("device a port \"eth0\" 3 po"));
    assertEquals(List.of(), labels("devices po"));
    assertEquals(Set.of("basetime", "bridge", "buffer"), Set.copyOf(labels("devices b")));
    assertEquals(Set.of("bridge", "buffer"), Set.copyOf(labels("device a offload b")));
    assertEquals(List.of("B", "kB", "KiB", "bit"), labels("devices guardband 1522 "));
    assertEquals(List.of("ns", "us", "ms", "s"), labels("devices basetime 5 "));
  }

  @Test
  public void theWordsOfDevicesAreColouredByTheirRole() {
    assertEquals(
        "[KEYWORD, NAME, SIGN, NAME, KEYWORD, KEYWORD, NUMBER, NUMBER, KEYWORD, NUMBER, UNIT]",
        kinds("device port, offload offload port \"p\" 3 guardband 64 B", 0));
  }

  @Test
  public void signsInATextOpenNoComment() {
    String first = "devices bridge \"a/*b\"\n";
    assertEquals("[KEYWORD, NAME]", kinds(first + "switch c", first.length()));
    String open = "devices bridge \"a//b\" /* note\n";
    assertEquals("[KEYWORD, KEYWORD, NUMBER, COMMENT]", kinds(open + "switch c */", open.length()));
  }

  @Test
  public void aBaseTimeIsNotCountedInSlots() {
    String text = NET + "devices basetime 30 us";
    assertEquals(Optional.empty(), Hint.at(Spec.of(text), Optional.empty(), text.indexOf("30")));
  }

  private static String kinds(String text, int from) {
    return Token.scan(text, from, text.length()).stream().map(Token::kind).toList().toString();
  }

  private static List<String> labels(String typed) {
    String text = NET + typed;
    return Completions.at(text, text.length()).stream().map(Proposal::label).toList();
  }
}
