<bridges xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1q-bridge">
 <bridge>
  <name>bridge</name>
  <address>02-3e-23-e8-16-00</address>
  <bridge-type>customer-vlan-bridge</bridge-type>
  <component>
   <name>relay</name>
   <type>c-vlan-component</type>
   <stream-gates xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1q-psfp-bridge" xmlns:psfp="urn:ieee:std:802.1Q:yang:ieee802-dot1q-psfp" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="replace">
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
      <gate-control-entry><index>0</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>149500</time-interval-value><gate-state-value>closed</gate-state-value><ipv-spec>null</ipv-spec></gate-control-entry>
      <gate-control-entry><index>1</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>15500</time-interval-value><gate-state-value>open</gate-state-value><ipv-spec>null</ipv-spec><interval-octet-max>80</interval-octet-max></gate-control-entry>
      <gate-control-entry><index>2</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>85000</time-interval-value><gate-state-value>closed</gate-state-value><ipv-spec>null</ipv-spec></gate-control-entry>
     </admin-control-list>
     <admin-cycle-time><numerator>1</numerator><denominator>4000</denominator></admin-cycle-time>
     <admin-base-time><seconds>0</seconds><nanoseconds>0</nanoseconds></admin-base-time>
     <config-change>true</config-change>
    </stream-gate-instance-table>
    <stream-gate-instance-table>
     <stream-gate-instance-id>4</stream-gate-instance-id>
     <gate-enable>true</gate-enable>
     <admin-gate-states>closed</admin-gate-states>
     <admin-ipv>null</admin-ipv>
     <admin-control-list>
      <gate-control-entry><index>0</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>1159500</time-interval-value><gate-state-value>closed</gate-state-value><ipv-spec>null</ipv-spec></gate-control-entry>
      <gate-control-entry><index>1</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>105500</time-interval-value><gate-state-value>open</gate-state-value><ipv-spec>null</ipv-spec><interval-octet-max>1241</interval-octet-max></gate-control-entry>
      <gate-control-entry><index>2</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>3735000</time-interval-value><gate-state-value>closed</gate-state-value><ipv-spec>null</ipv-spec></gate-control-entry>
     </admin-control-list>
     <admin-cycle-time><numerator>1</numerator><denominator>200</denominator></admin-cycle-time>
     <admin-base-time><seconds>0</seconds><nanoseconds>0</nanoseconds></admin-base-time>
     <config-change>true</config-change>
    </stream-gate-instance-table>
    <stream-gate-instance-table>
     <stream-gate-instance-id>5</stream-gate-instance-id>
     <gate-enable>true</gate-enable>
     <admin-gate-states>closed</admin-gate-states>
     <admin-ipv>null</admin-ipv>
     <admin-control-list>
      <gate-control-entry><index>0</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>1014500</time-interval-value><gate-state-value>closed</gate-state-value><ipv-spec>null</ipv-spec></gate-control-entry>
      <gate-control-entry><index>1</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>105500</time-interval-value><gate-state-value>open</gate-state-value><ipv-spec>null</ipv-spec><interval-octet-max>1241</interval-octet-max></gate-control-entry>
      <gate-control-entry><index>2</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>3880000</time-interval-value><gate-state-value>closed</gate-state-value><ipv-spec>null</ipv-spec></gate-control-entry>
     </admin-control-list>
     <admin-cycle-time><numerator>1</numerator><denominator>200</denominator></admin-cycle-time>
     <admin-base-time><seconds>0</seconds><nanoseconds>0</nanoseconds></admin-base-time>
     <config-change>true</config-change>
    </stream-gate-instance-table>
    <stream-gate-instance-table>
     <stream-gate-instance-id>6</stream-gate-instance-id>
     <gate-enable>true</gate-enable>
     <admin-gate-states>closed</admin-gate-states>
     <admin-ipv>null</admin-ipv>
     <admin-control-list>
      <gate-control-entry><index>0</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>10500</time-interval-value><gate-state-value>open</gate-state-value><ipv-spec>null</ipv-spec><interval-octet-max>44</interval-octet-max></gate-control-entry>
      <gate-control-entry><index>1</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>989500</time-interval-value><gate-state-value>closed</gate-state-value><ipv-spec>null</ipv-spec></gate-control-entry>
     </admin-control-list>
     <admin-cycle-time><numerator>1</numerator><denominator>1000</denominator></admin-cycle-time>
     <admin-base-time><seconds>0</seconds><nanoseconds>999500</nanoseconds></admin-base-time>
     <config-change>true</config-change>
    </stream-gate-instance-table>
    <stream-gate-instance-table>
     <stream-gate-instance-id>7</stream-gate-instance-id>
     <gate-enable>true</gate-enable>
     <admin-gate-states>closed</admin-gate-states>
     <admin-ipv>null</admin-ipv>
     <admin-control-list>
      <gate-control-entry><index>0</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>9500</time-interval-value><gate-state-value>closed</gate-state-value><ipv-spec>null</ipv-spec></gate-control-entry>
      <gate-control-entry><index>1</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>10500</time-interval-value><gate-state-value>open</gate-state-value><ipv-spec>null</ipv-spec><interval-octet-max>44</interval-octet-max></gate-control-entry>
      <gate-control-entry><index>2</index><operation-name>psfp:set-gate-and-ipv</operation-name><time-interval-value>980000</time-interval-value><gate-state-value>closed</gate-state-value><ipv-spec>null</ipv-spec></gate-control-entry>
     </admin-control-list>
     <admin-cycle-time><numerator>1</numerator><denominator>1000</denominator></admin-cycle-time>
     <admin-base-time><seconds>0</seconds><nanoseconds>0</nanoseconds></admin-base-time>
     <config-change>true</config-change>
    </stream-gate-instance-table>
    <supported-list-max>3</supported-list-max>
    <supported-cycle-max><numerator>1</numerator><denominator>200</denominator></supported-cycle-max>
    <supported-interval-max>5000000</supported-interval-max>
   </stream-gates>
   <stream-filters xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1q-psfp-bridge" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="replace">
    <stream-filter-instance-table><stream-filter-instance-id>1</stream-filter-instance-id><stream-handle>1</stream-handle><priority-spec>five</priority-spec><max-sdu-size>80</max-sdu-size><stream-gate-ref>3</stream-gate-ref></stream-filter-instance-table>
    <stream-filter-instance-table><stream-filter-instance-id>2</stream-filter-instance-id><stream-handle>2</stream-handle><priority-spec>three</priority-spec><max-sdu-size>1241</max-sdu-size><stream-gate-ref>4</stream-gate-ref></stream-filter-instance-table>
    <stream-filter-instance-table><stream-filter-instance-id>3</stream-filter-instance-id><stream-handle>2</stream-handle><priority-spec>four</priority-spec><max-sdu-size>1241</max-sdu-size><stream-gate-ref>5</stream-gate-ref></stream-filter-instance-table>
    <stream-filter-instance-table><stream-filter-instance-id>4</stream-filter-instance-id><stream-handle>3</stream-handle><priority-spec>six</priority-spec><max-sdu-size>44</max-sdu-size><stream-gate-ref>6</stream-gate-ref></stream-filter-instance-table>
    <stream-filter-instance-table><stream-filter-instance-id>5</stream-filter-instance-id><stream-handle>4</stream-handle><priority-spec>five</priority-spec><max-sdu-size>44</max-sdu-size><stream-gate-ref>7</stream-gate-ref></stream-filter-instance-table>
    <stream-filter-instance-table><stream-filter-instance-id>6</stream-filter-instance-id><stream-handle>1</stream-handle><priority-spec>wildcard</priority-spec><max-sdu-size>0</max-sdu-size><stream-gate-ref>1</stream-gate-ref></stream-filter-instance-table>
    <stream-filter-instance-table><stream-filter-instance-id>7</stream-filter-instance-id><stream-handle>2</stream-handle><priority-spec>wildcard</priority-spec><max-sdu-size>0</max-sdu-size><stream-gate-ref>1</stream-gate-ref></stream-filter-instance-table>
    <stream-filter-instance-table><stream-filter-instance-id>8</stream-filter-instance-id><stream-handle>3</stream-handle><priority-spec>wildcard</priority-spec><max-sdu-size>0</max-sdu-size><stream-gate-ref>1</stream-gate-ref></stream-filter-instance-table>
    <stream-filter-instance-table><stream-filter-instance-id>9</stream-filter-instance-id><stream-handle>4</stream-handle><priority-spec>wildcard</priority-spec><max-sdu-size>0</max-sdu-size><stream-gate-ref>1</stream-gate-ref></stream-filter-instance-table>
    <stream-filter-instance-table><stream-filter-instance-id>10</stream-filter-instance-id><wildcard></wildcard><priority-spec>three</priority-spec><max-sdu-size>0</max-sdu-size><stream-gate-ref>1</stream-gate-ref></stream-filter-instance-table>
    <stream-filter-instance-table><stream-filter-instance-id>11</stream-filter-instance-id><wildcard></wildcard><priority-spec>four</priority-spec><max-sdu-size>0</max-sdu-size><stream-gate-ref>1</stream-gate-ref></stream-filter-instance-table>
    <stream-filter-instance-table><stream-filter-instance-id>12</stream-filter-instance-id><wildcard></wildcard><priority-spec>five</priority-spec><max-sdu-size>0</max-sdu-size><stream-gate-ref>1</stream-gate-ref></stream-filter-instance-table>
    <stream-filter-instance-table><stream-filter-instance-id>13</stream-filter-instance-id><wildcard></wildcard><priority-spec>six</priority-spec><max-sdu-size>0</max-sdu-size><stream-gate-ref>1</stream-gate-ref></stream-filter-instance-table>
   </stream-filters>
  </component>
 </bridge>
</bridges>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="replace">
 <index>1</index>
 <handle>1</handle>
 <out-facing><input-port>eth0</input-port></out-facing>
 <null-stream-identification><destination-mac>03-0f-cd-56-8a-5c</destination-mac><tagged>tagged</tagged><vlan>2</vlan></null-stream-identification>
</stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="replace">
 <index>2</index>
 <handle>2</handle>
 <out-facing><input-port>eth0</input-port></out-facing>
 <null-stream-identification><destination-mac>03-83-6f-f1-84-e7</destination-mac><tagged>tagged</tagged><vlan>30</vlan></null-stream-identification>
</stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="replace">
 <index>3</index>
 <handle>3</handle>
 <out-facing><input-port>eth2</input-port></out-facing>
 <null-stream-identification><destination-mac>03-6c-45-cb-72-a3</destination-mac><tagged>tagged</tagged><vlan>2</vlan></null-stream-identification>
</stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="replace">
 <index>4</index>
 <handle>4</handle>
 <out-facing><input-port>eth2</input-port></out-facing>
 <null-stream-identification><destination-mac>03-6c-45-cb-72-a3</destination-mac><tagged>tagged</tagged><vlan>3</vlan></null-stream-identification>
</stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>5</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>6</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>7</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>8</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>9</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>10</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>11</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>12</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>13</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>14</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>15</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>16</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>17</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>18</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>19</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>20</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>21</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>22</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>23</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>24</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>25</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>26</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>27</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>28</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>29</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>30</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>31</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>32</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>33</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>34</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>35</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>36</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>37</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>38</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>39</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>40</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>41</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>42</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>43</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>44</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>45</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>46</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>47</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>48</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>49</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>50</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>51</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>52</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>53</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>54</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>55</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>56</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>57</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>58</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>59</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>60</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>61</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>62</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>63</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>64</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>65</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>66</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>67</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>68</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>69</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>70</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>71</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>72</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>73</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>74</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>75</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>76</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>77</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>78</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>79</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>80</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>81</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>82</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>83</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>84</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>85</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>86</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>87</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>88</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>89</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>90</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>91</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>92</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>93</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>94</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>95</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>96</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>97</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>98</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>99</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>100</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>101</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>102</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>103</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>104</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>105</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>106</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>107</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>108</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>109</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>110</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>111</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>112</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>113</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>114</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>115</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>116</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>117</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>118</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>119</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>120</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>121</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>122</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>123</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>124</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>125</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>126</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>127</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>128</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>129</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>130</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>131</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>132</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>133</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>134</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>135</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>136</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>137</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>138</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>139</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>140</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>141</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>142</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>143</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>144</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>145</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>146</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>147</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>148</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>149</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>150</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>151</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>152</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>153</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>154</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>155</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>156</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>157</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>158</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>159</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>160</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>161</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>162</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>163</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>164</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>165</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>166</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>167</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>168</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>169</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>170</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>171</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>172</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>173</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>174</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>175</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>176</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>177</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>178</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>179</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>180</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>181</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>182</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>183</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>184</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>185</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>186</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>187</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>188</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>189</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>190</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>191</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>192</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>193</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>194</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>195</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>196</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>197</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>198</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>199</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>200</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>201</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>202</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>203</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>204</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>205</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>206</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>207</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>208</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>209</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>210</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>211</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>212</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>213</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>214</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>215</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>216</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>217</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>218</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>219</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>220</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>221</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>222</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>223</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>224</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>225</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>226</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>227</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>228</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>229</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>230</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>231</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>232</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>233</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>234</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>235</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>236</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>237</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>238</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>239</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>240</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>241</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>242</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>243</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>244</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>245</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>246</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>247</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>248</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>249</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>250</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>251</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>252</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>253</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>254</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>255</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>256</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>257</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>258</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>259</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>260</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>261</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>262</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>263</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>264</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>265</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>266</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>267</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>268</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>269</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>270</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>271</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>272</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>273</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>274</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>275</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>276</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>277</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>278</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>279</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>280</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>281</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>282</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>283</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>284</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>285</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>286</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>287</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>288</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>289</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>290</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>291</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>292</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>293</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>294</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>295</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>296</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>297</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>298</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>299</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>300</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>301</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>302</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>303</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>304</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>305</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>306</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>307</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>308</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>309</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>310</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>311</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>312</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>313</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>314</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>315</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>316</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>317</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>318</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>319</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>320</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>321</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>322</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>323</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>324</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>325</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>326</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>327</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>328</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>329</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>330</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>331</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>332</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>333</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>334</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>335</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>336</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>337</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>338</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>339</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>340</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>341</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>342</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>343</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>344</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>345</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>346</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>347</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>348</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>349</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>350</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>351</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>352</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>353</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>354</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>355</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>356</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>357</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>358</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>359</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>360</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>361</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>362</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>363</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>364</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>365</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>366</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>367</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>368</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>369</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>370</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>371</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>372</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>373</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>374</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>375</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>376</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>377</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>378</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>379</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>380</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>381</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>382</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>383</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>384</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>385</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>386</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>387</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>388</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>389</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>390</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>391</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>392</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>393</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>394</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>395</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>396</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>397</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>398</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>399</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>400</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>401</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>402</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>403</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>404</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>405</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>406</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>407</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>408</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>409</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>410</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>411</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>412</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>413</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>414</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>415</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>416</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>417</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>418</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>419</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>420</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>421</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>422</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>423</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>424</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>425</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>426</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>427</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>428</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>429</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>430</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>431</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>432</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>433</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>434</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>435</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>436</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>437</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>438</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>439</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>440</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>441</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>442</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>443</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>444</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>445</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>446</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>447</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>448</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>449</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>450</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>451</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>452</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>453</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>454</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>455</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>456</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>457</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>458</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>459</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>460</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>461</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>462</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>463</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>464</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>465</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>466</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>467</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>468</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>469</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>470</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>471</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>472</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>473</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>474</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>475</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>476</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>477</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>478</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>479</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>480</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>481</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>482</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>483</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>484</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>485</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>486</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>487</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>488</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>489</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>490</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>491</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>492</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>493</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>494</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>495</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>496</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>497</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>498</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>499</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>500</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>501</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>502</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>503</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>504</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>505</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>506</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>507</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>508</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>509</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>510</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>511</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>512</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>513</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>514</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>515</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>516</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>517</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>518</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>519</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>520</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>521</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>522</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>523</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>524</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>525</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>526</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>527</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>528</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>529</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>530</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>531</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>532</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>533</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>534</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>535</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>536</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>537</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>538</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>539</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>540</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>541</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>542</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>543</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>544</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>545</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>546</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>547</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>548</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>549</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>550</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>551</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>552</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>553</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>554</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>555</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>556</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>557</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>558</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>559</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>560</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>561</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>562</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>563</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>564</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>565</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>566</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>567</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>568</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>569</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>570</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>571</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>572</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>573</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>574</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>575</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>576</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>577</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>578</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>579</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>580</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>581</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>582</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>583</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>584</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>585</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>586</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>587</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>588</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>589</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>590</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>591</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>592</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>593</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>594</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>595</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>596</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>597</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>598</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>599</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>600</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>601</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>602</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>603</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>604</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>605</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>606</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>607</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>608</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>609</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>610</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>611</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>612</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>613</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>614</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>615</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>616</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>617</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>618</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>619</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>620</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>621</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>622</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>623</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>624</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>625</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>626</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>627</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>628</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>629</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>630</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>631</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>632</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>633</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>634</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>635</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>636</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>637</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>638</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>639</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>640</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>641</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>642</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>643</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>644</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>645</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>646</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>647</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>648</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>649</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>650</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>651</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>652</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>653</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>654</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>655</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>656</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>657</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>658</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>659</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>660</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>661</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>662</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>663</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>664</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>665</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>666</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>667</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>668</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>669</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>670</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>671</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>672</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>673</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>674</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>675</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>676</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>677</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>678</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>679</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>680</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>681</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>682</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>683</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>684</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>685</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>686</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>687</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>688</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>689</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>690</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>691</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>692</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>693</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>694</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>695</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>696</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>697</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>698</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>699</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>700</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>701</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>702</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>703</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>704</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>705</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>706</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>707</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>708</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>709</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>710</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>711</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>712</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>713</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>714</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>715</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>716</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>717</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>718</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>719</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>720</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>721</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>722</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>723</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>724</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>725</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>726</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>727</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>728</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>729</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>730</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>731</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>732</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>733</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>734</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>735</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>736</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>737</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>738</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>739</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>740</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>741</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>742</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>743</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>744</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>745</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>746</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>747</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>748</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>749</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>750</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>751</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>752</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>753</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>754</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>755</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>756</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>757</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>758</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>759</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>760</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>761</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>762</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>763</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>764</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>765</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>766</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>767</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>768</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>769</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>770</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>771</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>772</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>773</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>774</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>775</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>776</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>777</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>778</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>779</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>780</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>781</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>782</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>783</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>784</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>785</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>786</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>787</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>788</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>789</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>790</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>791</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>792</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>793</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>794</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>795</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>796</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>797</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>798</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>799</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>800</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>801</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>802</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>803</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>804</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>805</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>806</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>807</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>808</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>809</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>810</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>811</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>812</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>813</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>814</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>815</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>816</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>817</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>818</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>819</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>820</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>821</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>822</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>823</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>824</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>825</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>826</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>827</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>828</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>829</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>830</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>831</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>832</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>833</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>834</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>835</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>836</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>837</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>838</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>839</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>840</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>841</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>842</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>843</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>844</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>845</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>846</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>847</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>848</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>849</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>850</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>851</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>852</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>853</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>854</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>855</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>856</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>857</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>858</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>859</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>860</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>861</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>862</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>863</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>864</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>865</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>866</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>867</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>868</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>869</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>870</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>871</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>872</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>873</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>874</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>875</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>876</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>877</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>878</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>879</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>880</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>881</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>882</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>883</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>884</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>885</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>886</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>887</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>888</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>889</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>890</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>891</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>892</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>893</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>894</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>895</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>896</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>897</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>898</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>899</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>900</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>901</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>902</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>903</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>904</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>905</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>906</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>907</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>908</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>909</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>910</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>911</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>912</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>913</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>914</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>915</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>916</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>917</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>918</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>919</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>920</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>921</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>922</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>923</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>924</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>925</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>926</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>927</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>928</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>929</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>930</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>931</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>932</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>933</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>934</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>935</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>936</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>937</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>938</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>939</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>940</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>941</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>942</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>943</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>944</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>945</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>946</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>947</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>948</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>949</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>950</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>951</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>952</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>953</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>954</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>955</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>956</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>957</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>958</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>959</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>960</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>961</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>962</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>963</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>964</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>965</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>966</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>967</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>968</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>969</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>970</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>971</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>972</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>973</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>974</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>975</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>976</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>977</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>978</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>979</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>980</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>981</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>982</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>983</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>984</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>985</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>986</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>987</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>988</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>989</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>990</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>991</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>992</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>993</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>994</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>995</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>996</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>997</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>998</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>999</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1000</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1001</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1002</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1003</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1004</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1005</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1006</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1007</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1008</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1009</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1010</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1011</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1012</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1013</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1014</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1015</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1016</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1017</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1018</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1019</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1020</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1021</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1022</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1023</index></stream-identity>
<stream-identity xmlns="urn:ieee:std:802.1Q:yang:ieee802-dot1cb-stream-identification" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" nc:operation="remove"><index>1024</index></stream-identity>
