<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- Five unlike machines around one switch, each with a disk.
     Floyd routing chains the declared routes, so one route for each cable is enough. -->
<platform version="4.1">
  <zone id="lab" routing="Floyd">
    <host id="alice" speed="1Gf">
      <disk id="ssd" read_bw="500MBps" write_bw="400MBps"/>
    </host>
    <host id="bob" speed="2Gf" core="2">
      <disk id="ssd" read_bw="500MBps" write_bw="400MBps"/>
    </host>
    <!-- Three speeds are three pstates; it starts in the first. -->
    <host id="carol" speed="4Gf,2Gf,1Gf" core="4">
      <disk id="nvme" read_bw="3GBps" write_bw="2GBps"/>
    </host>
    <host id="dave" speed="500Mf">
      <disk id="hdd" read_bw="150MBps" write_bw="100MBps"/>
    </host>
    <host id="server" speed="3Gf" core="8">
      <disk id="nvme" read_bw="3GBps" write_bw="2GBps"/>
      <disk id="raid" read_bw="800MBps" write_bw="600MBps"/>
    </host>
    <router id="switch"/>

    <!-- SPLITDUPLEX gives each direction the whole bandwidth; on a SHARED link, the default, both share it. -->
    <link id="alice-cable" bandwidth="125MBps" latency="50us" sharing_policy="SPLITDUPLEX"/>
    <link id="bob-cable" bandwidth="125MBps" latency="50us" sharing_policy="SPLITDUPLEX"/>
    <link id="carol-cable" bandwidth="125MBps" latency="50us" sharing_policy="SPLITDUPLEX"/>
    <link id="dave-cable" bandwidth="12.5MBps" latency="2ms"/>
    <link id="server-cable" bandwidth="1.25GBps" latency="10us" sharing_policy="SPLITDUPLEX"/>

    <route src="alice" dst="switch"><link_ctn id="alice-cable" direction="UP"/></route>
    <route src="bob" dst="switch"><link_ctn id="bob-cable" direction="UP"/></route>
    <route src="carol" dst="switch"><link_ctn id="carol-cable" direction="UP"/></route>
    <route src="dave" dst="switch"><link_ctn id="dave-cable"/></route>
    <route src="server" dst="switch"><link_ctn id="server-cable" direction="UP"/></route>
  </zone>
</platform>
