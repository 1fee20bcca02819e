<interfaces xmlns="urn:ietf:params:xml:ns:yang:ietf-interfaces" xmlns:ianaift="urn:ietf:params:xml:ns:yang:iana-if-type" xmlns:sched="urn:ieee:std:802.1Q:yang:ieee802-dot1q-sched">
 <interface>
  <name>eth0</name>
  <description>port 1, to b</description>
  <type>ianaift:ethernetCsmacd</type>
  <bridge-port xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1q-bridge">
   <traffic-class>
    <traffic-class-table>
     <number-of-traffic-classes>8</number-of-traffic-classes>
     <priority0>0</priority0>
     <priority1>1</priority1>
     <priority2>2</priority2>
     <priority3>3</priority3>
     <priority4>4</priority4>
     <priority5>5</priority5>
     <priority6>6</priority6>
     <priority7>7</priority7>
    </traffic-class-table>
   </traffic-class>
   <gate-parameter-table xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1q-sched-bridge">
    <gate-enabled>false</gate-enabled>
    <admin-cycle-time><numerator>1000000000</numerator><denominator>1000000000</denominator></admin-cycle-time>
    <admin-base-time><seconds>0</seconds><nanoseconds>0</nanoseconds></admin-base-time>
    <config-change>false</config-change>
    <supported-list-max>64</supported-list-max>
    <supported-cycle-max><numerator>1000000000</numerator><denominator>1000000000</denominator></supported-cycle-max>
    <supported-interval-max>1000000000</supported-interval-max>
   </gate-parameter-table>
  </bridge-port>
 </interface>
</interfaces>
