<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- A 4 x 4 torus of 16 hosts, node-0 to node-15. Each is wired to its two neighbours in each dimension.
     topo_parameters lists the sizes of the dimensions; the radical must hold as many numbers as their product. -->
<platform version="4.1">
  <zone id="world" routing="Full">
    <cluster id="torus" topology="TORUS" topo_parameters="4,4"
             prefix="node-" suffix="" radical="0-15" speed="10Gf" core="4"
             bw="1.25GBps" lat="1us" loopback_bw="10GBps" loopback_lat="0"/>
  </zone>
</platform>
