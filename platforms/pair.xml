<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- The smallest useful platform: two hosts and one link.
     In a Full zone, each pair of hosts that talk needs its own route. -->
<platform version="4.1">
  <zone id="lab" routing="Full">
    <host id="alice" speed="1Gf"/>
    <host id="bob" speed="2Gf"/>
    <link id="wire" bandwidth="125MBps" latency="50us"/>
    <!-- A route serves both ways, unless it says symmetrical="NO". -->
    <route src="alice" dst="bob"><link_ctn id="wire"/></route>
  </zone>
</platform>
