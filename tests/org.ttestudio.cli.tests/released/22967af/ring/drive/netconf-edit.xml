<interfaces xmlns="urn:ietf:params:xml:ns:yang:ietf-interfaces" xmlns:ianaift="urn:ietf:params:xml:ns:yang:iana-if-type" xmlns:sched="urn:ieee:std:802.1Q:yang:ieee802-dot1q-sched">
 <interface>
  <name>eth0</name>
  <description>port 1, to b</description>
  <type>ianaift:ethernetCsmacd</type>
  <bridge-port xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1q-bridge">
   <traffic-class xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="replace">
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
   <gate-parameter-table xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1q-sched-bridge" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="replace">
    <queue-max-sdu-table><traffic-class>0</traffic-class><queue-max-sdu>1502</queue-max-sdu></queue-max-sdu-table>
    <queue-max-sdu-table><traffic-class>1</traffic-class><queue-max-sdu>1502</queue-max-sdu></queue-max-sdu-table>
    <queue-max-sdu-table><traffic-class>2</traffic-class><queue-max-sdu>1502</queue-max-sdu></queue-max-sdu-table>
    <queue-max-sdu-table><traffic-class>3</traffic-class><queue-max-sdu>1502</queue-max-sdu></queue-max-sdu-table>
    <queue-max-sdu-table><traffic-class>4</traffic-class><queue-max-sdu>1502</queue-max-sdu></queue-max-sdu-table>
    <queue-max-sdu-table><traffic-class>5</traffic-class><queue-max-sdu>44</queue-max-sdu></queue-max-sdu-table>
    <queue-max-sdu-table><traffic-class>6</traffic-class><queue-max-sdu>44</queue-max-sdu></queue-max-sdu-table>
    <queue-max-sdu-table><traffic-class>7</traffic-class><queue-max-sdu>1502</queue-max-sdu></queue-max-sdu-table>
    <gate-enabled>true</gate-enabled>
    <admin-gate-states>1</admin-gate-states>
    <admin-control-list>
     <gate-control-entry><index>0</index><operation-name>sched:set-gate-states</operation-name><time-interval-value>10000</time-interval-value><gate-states-value>64</gate-states-value></gate-control-entry>
     <gate-control-entry><index>1</index><operation-name>sched:set-gate-states</operation-name><time-interval-value>10000</time-interval-value><gate-states-value>32</gate-states-value></gate-control-entry>
     <gate-control-entry><index>2</index><operation-name>sched:set-gate-states</operation-name><time-interval-value>980000</time-interval-value><gate-states-value>159</gate-states-value></gate-control-entry>
    </admin-control-list>
    <admin-cycle-time><numerator>1000000</numerator><denominator>1000000000</denominator></admin-cycle-time>
    <admin-base-time><seconds>0</seconds><nanoseconds>0</nanoseconds></admin-base-time>
    <config-change>true</config-change>
    <supported-list-max>16</supported-list-max>
    <supported-cycle-max><numerator>1000000</numerator><denominator>1000000000</denominator></supported-cycle-max>
    <supported-interval-max>1000000</supported-interval-max>
   </gate-parameter-table>
  </bridge-port>
 </interface>
</interfaces>
