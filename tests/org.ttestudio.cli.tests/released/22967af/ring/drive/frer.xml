<interfaces xmlns="urn:ietf:params:xml:ns:yang:ietf-interfaces" xmlns:ianaift="urn:ietf:params:xml:ns:yang:iana-if-type">
 <interface>
  <name>eth0</name>
  <type>ianaift:ethernetCsmacd</type>
  <bridge-port xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1q-bridge">
   <gate-parameter-table xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1q-sched-bridge">
    <admin-cycle-time><numerator>1000000</numerator><denominator>1000000000</denominator></admin-cycle-time>
    <supported-list-max>16</supported-list-max>
    <supported-cycle-max><numerator>1000000</numerator><denominator>1000000000</denominator></supported-cycle-max>
    <supported-interval-max>1000000</supported-interval-max>
   </gate-parameter-table>
  </bridge-port>
 </interface>
</interfaces>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification">
 <index>1</index>
 <handle>1</handle>
 <in-facing><input-port>eth0</input-port></in-facing>
 <null-stream-identification><destination-mac>03-6c-45-cb-72-a3</destination-mac><tagged>all</tagged><vlan>0</vlan></null-stream-identification>
</stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification">
 <index>2</index>
 <handle>2</handle>
 <out-facing><output-port>eth0</output-port></out-facing>
 <dmac-vlan-stream-identification>
  <down><destination-mac>03-6c-45-cb-72-a3</destination-mac><tagged>tagged</tagged><vlan>2</vlan><priority>6</priority></down>
 </dmac-vlan-stream-identification>
</stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification">
 <index>3</index>
 <handle>3</handle>
 <out-facing><output-port>eth0</output-port></out-facing>
 <dmac-vlan-stream-identification>
  <down><destination-mac>03-6c-45-cb-72-a3</destination-mac><tagged>tagged</tagged><vlan>3</vlan><priority>5</priority></down>
 </dmac-vlan-stream-identification>
</stream-identity>
<frer xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-frer">
 <sequence-generation><index>1</index><stream>1</stream><direction-out-facing>false</direction-out-facing></sequence-generation>
 <sequence-identification>
  <port>eth0</port>
  <direction-out-facing>true</direction-out-facing>
  <stream>2</stream>
  <stream>3</stream>
  <active>true</active>
  <encapsulation><r-tag></r-tag></encapsulation>
 </sequence-identification>
 <stream-split>
  <port>eth0</port>
  <direction-out-facing>true</direction-out-facing>
  <input-id>1</input-id>
  <output-id>2</output-id>
  <output-id>3</output-id>
 </stream-split>
</frer>
