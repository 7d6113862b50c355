<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- Six hosts in a ring, node-0 to node-5. Dijkstra routing takes the path of fewest links, and hosts relay.
     A bypass overrides the route between two of them, one way, without becoming part of other paths. -->
<platform version="4.1">
  <zone id="ring" routing="Dijkstra">
    <host id="node-0" speed="1Gf"/>
    <host id="node-1" speed="1Gf"/>
    <host id="node-2" speed="1Gf"/>
    <host id="node-3" speed="1Gf"/>
    <host id="node-4" speed="1Gf"/>
    <host id="node-5" speed="1Gf"/>

    <link id="0-1" bandwidth="125MBps" latency="100us"/>
    <link id="1-2" bandwidth="125MBps" latency="100us"/>
    <link id="2-3" bandwidth="125MBps" latency="100us"/>
    <link id="3-4" bandwidth="125MBps" latency="100us"/>
    <link id="4-5" bandwidth="125MBps" latency="100us"/>
    <link id="5-0" bandwidth="125MBps" latency="100us"/>
    <link id="express" bandwidth="1.25GBps" latency="20us"/>

    <route src="node-0" dst="node-1"><link_ctn id="0-1"/></route>
    <route src="node-1" dst="node-2"><link_ctn id="1-2"/></route>
    <route src="node-2" dst="node-3"><link_ctn id="2-3"/></route>
    <route src="node-3" dst="node-4"><link_ctn id="3-4"/></route>
    <route src="node-4" dst="node-5"><link_ctn id="4-5"/></route>
    <route src="node-5" dst="node-0"><link_ctn id="5-0"/></route>
    <bypassRoute src="node-0" dst="node-3"><link_ctn id="express"/></bypassRoute>
  </zone>
</platform>
