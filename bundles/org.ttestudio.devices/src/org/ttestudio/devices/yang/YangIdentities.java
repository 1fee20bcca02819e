package org.ttestudio.devices.yang;

import java.util.List;
import org.ttestudio.io.folder.Installation.Port;

/** The stream identities of IEEE 802.1CB, which policing and replication both build on. */
final class YangIdentities {
  private static final String NAMESPACE =
      "urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification";

  /**
   * The identities are a list at the top of the model, which NETCONF cannot replace as a whole. So
   * an edit removes the indexes after its own: up to this one, or twice its own if that is more.
   */
  private static final int CLEARED = 1024;

  /** As the VLAN of an identity. */
  static final int ANY_VLAN = 0;

  private final Xml xml;
  private int written;

  YangIdentities(Xml xml) {
    this.xml = xml;
  }

  /** Starts the next identity, and leaves it open. */
  Xml open(int handle) {
    return start().replacing().leaf("index", ++written).leaf("handle", handle);
  }

  /** The frames with this address and VLAN that come in by the port. */
  void writeIncoming(int handle, Port port, String address, int vlan) {
    open(handle).open("out-facing").inline("input-port", port.name()).closeInline();
    xml.open("null-stream-identification");
    writeHeader(address, "tagged", vlan).closeInline().close(1);
  }

  /** The frames with this address that come in by any of the ports. */
  void writeIncoming(int handle, List<Port> ports, String address) {
    open(handle).open("out-facing");
    ports.forEach(port -> xml.inline("input-port", port.name()));
    xml.closeInline().open("null-stream-identification");
    writeHeader(address, "all", ANY_VLAN).closeInline().close(1);
  }

  Xml writeHeader(String address, String tagged, int vlan) {
    return xml.inline("destination-mac", Yang.address(address))
        .inline("tagged", tagged)
        .inline("vlan", vlan);
  }

  /** Comes after the last. */
  void clearOthers() {
    xml.inEditOnly(
        () -> {
          for (int index = written + 1; index <= Math.max(CLEARED, 2 * written); index++) {
            start().removing().inline("index", index).closeInline();
          }
        });
  }

  private Xml start() {
    return xml.open("stream-identity").namespace("", NAMESPACE);
  }
}
