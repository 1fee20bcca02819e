<interfaces xmlns="urn:ietf:params:xml:ns:yang:ietf-interfaces" xmlns:ianaift="urn:ietf:params:xml:ns:yang:iana-if-type">
 <interface>
  <name>eth0</name>
  <type>ianaift:ethernetCsmacd</type>
  <bridge-port xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1q-bridge">
   <gate-parameter-table xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1q-sched-bridge">
    <admin-cycle-time><numerator>1000000000</numerator><denominator>1000000000</denominator></admin-cycle-time>
    <supported-list-max>16</supported-list-max>
    <supported-cycle-max><numerator>1000000000</numerator><denominator>1000000000</denominator></supported-cycle-max>
    <supported-interval-max>1000000000</supported-interval-max>
   </gate-parameter-table>
  </bridge-port>
 </interface>
 <interface>
  <name>eth1</name>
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
<bridges xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1q-bridge">
 <bridge>
  <name>bridge</name>
  <address>02-2e-7d-2c-03-a9</address>
  <bridge-type>customer-vlan-bridge</bridge-type>
  <component>
   <name>relay</name>
   <type>c-vlan-component</type>
   <stream-gates xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1q-psfp-bridge" xmlns:psfp="urn:ieee:std:802.1Q:yang:ieee802-dot1q-psfp">
    <stream-gate-instance-table>
     <stream-gate-instance-id>1</stream-gate-instance-id>
     <gate-enable>true</gate-enable>
     <admin-gate-states>closed</admin-gate-states>
     <admin-ipv>null</admin-ipv>
     <admin-control-list>
      <gate-control-entry><index>0</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>1000000</time-interval-value><gate-state-value>closed</gate-state-value><ipv-spec>null</ipv-spec></gate-control-entry>
     </admin-control-list>
     <admin-cycle-time><numerator>1</numerator><denominator>1000</denominator></admin-cycle-time>
     <admin-base-time><seconds>0</seconds><nanoseconds>0</nanoseconds></admin-base-time>
     <config-change>true</config-change>
    </stream-gate-instance-table>
    <stream-gate-instance-table>
     <stream-gate-instance-id>2</stream-gate-instance-id>
     <gate-enable>true</gate-enable>
     <admin-gate-states>open</admin-gate-states>
     <admin-ipv>zero</admin-ipv>
     <admin-control-list>
      <gate-control-entry><index>0</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>1000000</time-interval-value><gate-state-value>open</gate-state-value><ipv-spec>zero</ipv-spec></gate-control-entry>
     </admin-control-list>
     <admin-cycle-time><numerator>1</numerator><denominator>1000</denominator></admin-cycle-time>
     <admin-base-time><seconds>0</seconds><nanoseconds>0</nanoseconds></admin-base-time>
     <config-change>true</config-change>
    </stream-gate-instance-table>
    <stream-gate-instance-table>
     <stream-gate-instance-id>3</stream-gate-instance-id>
     <gate-enable>true</gate-enable>
     <admin-gate-states>closed</admin-gate-states>
     <admin-ipv>null</admin-ipv>
     <admin-control-list>
      <gate-control-entry><index>0</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>19500</time-interval-value><gate-state-value>closed</gate-state-value><ipv-spec>null</ipv-spec></gate-control-entry>
      <gate-control-entry><index>1</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>10500</time-interval-value><gate-state-value>open</gate-state-value><ipv-spec>null</ipv-spec><interval-octet-max>44</interval-octet-max></gate-control-entry>
      <gate-control-entry><index>2</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>970000</time-interval-value><gate-state-value>closed</gate-state-value><ipv-spec>null</ipv-spec></gate-control-entry>
     </admin-control-list>
     <admin-cycle-time><numerator>1</numerator><denominator>1000</denominator></admin-cycle-time>
     <admin-base-time><seconds>0</seconds><nanoseconds>0</nanoseconds></admin-base-time>
     <config-change>true</config-change>
    </stream-gate-instance-table>
    <supported-list-max>3</supported-list-max>
    <supported-cycle-max><numerator>1</numerator><denominator>1000</denominator></supported-cycle-max>
    <supported-interval-max>1000000</supported-interval-max>
   </stream-gates>
   <stream-filters xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1q-psfp-bridge">
    <stream-filter-instance-table><stream-filter-instance-id>1</stream-filter-instance-id><stream-handle>1</stream-handle><priority-spec>five</priority-spec><max-sdu-size>44</max-sdu-size><stream-gate-ref>3</stream-gate-ref></stream-filter-instance-table>
    <stream-filter-instance-table><stream-filter-instance-id>2</stream-filter-instance-id><stream-handle>1</stream-handle><priority-spec>wildcard</priority-spec><max-sdu-size>0</max-sdu-size><stream-gate-ref>1</stream-gate-ref></stream-filter-instance-table>
    <stream-filter-instance-table><stream-filter-instance-id>3</stream-filter-instance-id><wildcard></wildcard><priority-spec>five</priority-spec><max-sdu-size>0</max-sdu-size><stream-gate-ref>1</stream-gate-ref></stream-filter-instance-table>
   </stream-filters>
  </component>
 </bridge>
</bridges>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification">
 <index>1</index>
 <handle>1</handle>
 <out-facing><input-port>eth0</input-port></out-facing>
 <null-stream-identification><destination-mac>03-6c-45-cb-72-a3</destination-mac><tagged>tagged</tagged><vlan>3</vlan></null-stream-identification>
</stream-identity>
