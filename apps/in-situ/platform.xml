<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- A compute cluster, a smaller one for analysis, and a file server with four disks. -->
<platform version="4.1">
  <zone id="site" routing="Full">
    <cluster id="compute" prefix="compute-" suffix="" radical="0-63" speed="10Gf" router_id="compute-router"
             bw="1.25GBps" lat="5us" bb_bw="25GBps" bb_lat="5us"/>
    <cluster id="analysis" prefix="analysis-" suffix="" radical="0-15" speed="10Gf" router_id="analysis-router"
             bw="1.25GBps" lat="5us" bb_bw="25GBps" bb_lat="5us"/>
    <zone id="storage" routing="Full">
      <host id="server" speed="10Gf">
        <disk id="disk-0" read_bw="900MBps" write_bw="600MBps"/>
        <disk id="disk-1" read_bw="900MBps" write_bw="600MBps"/>
        <disk id="disk-2" read_bw="900MBps" write_bw="600MBps"/>
        <disk id="disk-3" read_bw="900MBps" write_bw="600MBps"/>
      </host>
    </zone>
    <link id="compute-analysis" bandwidth="5GBps" latency="20us"/>
    <link id="compute-storage" bandwidth="5GBps" latency="20us"/>
    <link id="analysis-storage" bandwidth="5GBps" latency="20us"/>
    <zoneRoute src="compute" dst="analysis" gw_src="compute-router" gw_dst="analysis-router">
      <link_ctn id="compute-analysis"/>
    </zoneRoute>
    <zoneRoute src="compute" dst="storage" gw_src="compute-router" gw_dst="server">
      <link_ctn id="compute-storage"/>
    </zoneRoute>
    <zoneRoute src="analysis" dst="storage" gw_src="analysis-router" gw_dst="server">
      <link_ctn id="analysis-storage"/>
    </zoneRoute>
  </zone>
</platform>
