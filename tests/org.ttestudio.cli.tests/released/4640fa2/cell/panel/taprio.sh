#!/bin/sh
# Sets up panel. Run it once after boot, as root, with CLOCK_TAI synchronised.
set -eu

ip link set dev 'eth0' up
ip link add link 'eth0' name tte1.100 type vlan id 100 egress-qos-map 1:1 2:2 3:3 4:4 5:5 6:6 7:7
ip link set dev tte1.100 up
ip maddress add 03:00:00:00:00:01 dev tte1.100
ip maddress add 03:61:05:d6:cc:76 dev tte1.100
