<interfaces xmlns="urn:ietf:params:xml:ns:yang:ietf-interfaces" xmlns:ianaift="urn:ietf:params:xml:ns:yang:iana-if-type" xmlns:sched="urn:ieee:std:802.1Q:yang:ieee802-dot1q-sched">
 <interface>
  <name>eth0</name>
  <description>port 1, to a</description>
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
    <gate-enabled>true</gate-enabled>
    <admin-gate-states>1</admin-gate-states>
    <admin-control-list>
     <gate-control-entry><index>0</index><operation-name>sched:set-gate-states</operation-name><time-interval-value>2000</time-interval-value><gate-states-value>128</gate-states-value></gate-control-entry>
     <gate-control-entry><index>1</index><operation-name>sched:set-gate-states</operation-name><time-interval-value>4000</time-interval-value><gate-states-value>64</gate-states-value></gate-control-entry>
     <gate-control-entry><index>2</index><operation-name>sched:set-gate-states</operation-name><time-interval-value>2000</time-interval-value><gate-states-value>63</gate-states-value></gate-control-entry>
     <gate-control-entry><index>3</index><operation-name>sched:set-gate-states</operation-name><time-interval-value>4000</time-interval-value><gate-states-value>128</gate-states-value></gate-control-entry>
     <gate-control-entry><index>4</index><operation-name>sched:set-gate-states</operation-name><time-interval-value>28000</time-interval-value><gate-states-value>63</gate-states-value></gate-control-entry>
     <gate-control-entry><index>5</index><operation-name>sched:set-gate-states</operation-name><time-interval-value>2000</time-interval-value><gate-states-value>128</gate-states-value></gate-control-entry>
     <gate-control-entry><index>6</index><operation-name>sched:set-gate-states</operation-name><time-interval-value>38000</time-interval-value><gate-states-value>63</gate-states-value></gate-control-entry>
    </admin-control-list>
    <admin-cycle-time><numerator>80000</numerator><denominator>1000000000</denominator></admin-cycle-time>
    <admin-base-time><seconds>0</seconds><nanoseconds>0</nanoseconds></admin-base-time>
    <config-change>true</config-change>
    <supported-list-max>64</supported-list-max>
    <supported-cycle-max><numerator>80000</numerator><denominator>1000000000</denominator></supported-cycle-max>
    <supported-interval-max>80000</supported-interval-max>
   </gate-parameter-table>
  </bridge-port>
 </interface>
</interfaces>
