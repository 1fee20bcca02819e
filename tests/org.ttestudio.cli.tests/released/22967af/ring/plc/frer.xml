<interfaces xmlns="urn:ietf:params:xml:ns:yang:ietf-interfaces" xmlns:ianaift="urn:ietf:params:xml:ns:yang:iana-if-type">
 <interface>
  <name>eth0</name>
  <type>ianaift:ethernetCsmacd</type>
  <bridge-port xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1q-bridge">
   <gate-parameter-table xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1q-sched-bridge">
    <admin-cycle-time><numerator>250000</numerator><denominator>1000000000</denominator></admin-cycle-time>
    <supported-list-max>16</supported-list-max>
    <supported-cycle-max><numerator>250000</numerator><denominator>1000000000</denominator></supported-cycle-max>
    <supported-interval-max>250000</supported-interval-max>
   </gate-parameter-table>
  </bridge-port>
 </interface>
</interfaces>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification">
 <index>1</index>
 <handle>1</handle>
 <out-facing><input-port>eth0</input-port></out-facing>
 <null-stream-identification><destination-mac>03-6c-45-cb-72-a3</destination-mac><tagged>tagged</tagged><vlan>2</vlan></null-stream-identification>
</stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification">
 <index>2</index>
 <handle>1</handle>
 <out-facing><input-port>eth0</input-port></out-facing>
 <null-stream-identification><destination-mac>03-6c-45-cb-72-a3</destination-mac><tagged>tagged</tagged><vlan>3</vlan></null-stream-identification>
</stream-identity>
<frer xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-frer">
 <sequence-recovery>
  <index>1</index>
  <stream>1</stream>
  <port>eth0</port>
  <direction-out-facing>false</direction-out-facing>
  <algorithm><vector></vector></algorithm>
  <history-length>5</history-length>
  <reset-timeout>3</reset-timeout>
  <take-no-sequence>true</take-no-sequence>
  <individual-recovery>false</individual-recovery>
  <latent-error-detection>false</latent-error-detection>
 </sequence-recovery>
 <sequence-identification>
  <port>eth0</port>
  <direction-out-facing>true</direction-out-facing>
  <stream>1</stream>
  <active>false</active>
  <encapsulation><r-tag></r-tag></encapsulation>
 </sequence-identification>
</frer>
