<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- Three stations in a wifi cell, whose access point is wired to a server. -->
<platform version="4.1">
  <zone id="office" routing="Full">
    <zone id="cell" routing="Wifi">
      <prop id="access_point" value="box"/>
      <host id="laptop" speed="2Gf"/>
      <host id="tablet" speed="1Gf"/>
      <host id="phone" speed="500Mf"/>
      <!-- The one link of the cell lists the rates that a station can have. -->
      <link id="air" sharing_policy="WIFI" bandwidth="54Mbps,36Mbps,24Mbps" latency="0"/>
      <router id="box"/>
    </zone>
    <zone id="closet" routing="None">
      <host id="server" speed="10Gf" core="4"/>
    </zone>
    <link id="uplink" bandwidth="1Gbps" latency="1ms"/>
    <zoneRoute src="cell" dst="closet" gw_src="box" gw_dst="server"><link_ctn id="uplink"/></zoneRoute>
  </zone>
</platform>
