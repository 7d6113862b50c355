<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- Peers on the Internet. Only each peer's own line can saturate; latency comes from coordinates.
     These are "X Y HEIGHT", in milliseconds: the latency is the distance in the plane plus both heights.
     From paris to boston it is 40 + 2 + 3 = 45 ms. -->
<platform version="4.1">
  <zone id="internet" routing="Vivaldi">
    <peer id="paris" speed="2Gf" coordinates="0 0 2" bw_in="1Gbps" bw_out="500Mbps"/>
    <peer id="oslo" speed="2Gf" coordinates="5 12 1" bw_in="500Mbps" bw_out="500Mbps"/>
    <peer id="boston" speed="3Gf" coordinates="-40 0 3" bw_in="300Mbps" bw_out="20Mbps"/>
    <peer id="lagos" speed="1Gf" coordinates="5 -50 10" bw_in="30Mbps" bw_out="5Mbps"/>
    <peer id="osaka" speed="3Gf" coordinates="110 10 2" bw_in="1Gbps" bw_out="1Gbps"/>
  </zone>
</platform>
