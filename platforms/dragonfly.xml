<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- A dragonfly of 16 hosts, node-0 to node-15. topo_parameters is GROUPS,BLUE;CHASSIS,BLACK;ROUTERS,GREEN;HOSTS:
       2,4   2 groups, joined by cables of 4 times bw
       2,3   2 chassis in a group, joined by cables of 3 times bw
       2,1   2 routers in a chassis, joined by cables of bw
       2     2 hosts on a router
     A chassis needs at least as many routers as there are groups. -->
<platform version="4.1">
  <zone id="world" routing="Full">
    <cluster id="dragonfly" topology="DRAGONFLY" topo_parameters="2,4;2,3;2,1;2"
             prefix="node-" suffix="" radical="0-15" speed="10Gf" core="4"
             bw="1.25GBps" lat="1us" loopback_bw="10GBps" loopback_lat="0"/>
  </zone>
</platform>
